import { expect, test } from 'vitest';
import { absenceShows } from './steps/absence';
import { alertsAndTheNowcastAppear } from './steps/ahead';
import { entitiesAreThoseOfTheManual, unusedEntitiesCanBeRemoved } from './steps/entities';
import { pagesShowTheWeatherAndNeverNone } from './steps/pages';
import { rulesAndWindowsAppear } from './steps/parts';
import { recorderSumsWhatFell } from './steps/rain';
import { stateAndForecastsMakeOneSummary } from './steps/reading';
import { changingUnitsLeavesNoFalsePoint } from './steps/units';
import { anUpgradeKeepsTheRainSensor } from './steps/upgrade';
import { pastedYamlGivesAWeatherEntity } from './steps/weather-entity';
import { type HomeAssistant, RELEASES } from './support/home-assistant';
import { startHousehold } from './support/household';

/** Home Assistant is slow to start, so one run of it goes through every step. Each builds on those before it. */
const STEPS = [
  entitiesAreThoseOfTheManual,
  pastedYamlGivesAWeatherEntity,
  pagesShowTheWeatherAndNeverNone,
  changingUnitsLeavesNoFalsePoint,
  unusedEntitiesCanBeRemoved,
  alertsAndTheNowcastAppear,
  rulesAndWindowsAppear,
  stateAndForecastsMakeOneSummary,
  anUpgradeKeepsTheRainSensor,
  recorderSumsWhatFell,
  absenceShows,
];

const ABOUT_US = /mqtt|template|weather|sensor|recorder|invalid config/i;
/** A busy machine causes these. */
const ABOUT_SPEED =
  /is taking over|taking longer|took [\d.]+ seconds|Waiting (on|for) integrations|blocking|No ACK/;

function complaintsIn({ log, folder }: HomeAssistant): string[] {
  // The folder's name has "weather" in it.
  const warnings = log.replaceAll(folder, '').match(/ (WARNING|ERROR|CRITICAL) .*/g);
  return warnings.filter((line) => ABOUT_US.test(line) && !ABOUT_SPEED.test(line));
}

test.each(RELEASES)('Home Assistant %s', async (release) => {
  const household = await startHousehold(release);
  const { home, nodeRed } = household;
  for (const step of STEPS) {
    await step(household);
    expect(complaintsIn(home), `Home Assistant's log after ${step.name}`).toEqual([]);
    expect(nodeRed.received('caught'), `Node-RED's errors after ${step.name}`).toEqual([]);
  }
  const { issues } = await home.command('repairs/list_issues');
  expect(issues.filter(({ domain }) => ABOUT_US.test(domain))).toEqual([]);
});
