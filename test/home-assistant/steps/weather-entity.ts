import { expect } from 'vitest';
import { eventually, openEditor } from '../../system/support';
import { openForm, pressDone, screenshot, unfoldAll } from '../../system/support/editor';
import type { Household } from '../support/household';
import { AWKWARD_NAME } from './entities';

const GARDEN = 'weather.garden_weather';

function choiceFor(release: string): string {
  if (release.startsWith('2025.')) return '2025.4 to 2025.12';
  return release.startsWith('2026.1.') ? '2026.1' : '2026.2 or later';
}

/** Does what the form says for each place, in a configuration that already has a `template:` key. */
async function pasteFromForms({ home, nodeRed }: Household) {
  const page = await openEditor(nodeRed, { permissions: ['clipboard-read', 'clipboard-write'] });
  for (const id of ['garden', 'yard']) {
    const form = await openForm(page, id);
    await unfoldAll(page);
    await form.getByLabel('Your release').selectOption({ label: choiceFor(home.release) });
    await screenshot(page, `form-${home.release}`);
    const file = await form.locator('[data-release]:visible code').first().innerText();
    await form.getByText('Copy YAML').click();
    home.append(file, await page.evaluate('navigator.clipboard.readText()'));
    // Older releases need packages switched on, which is done once.
    const extraLines = await form.locator('pre:visible').allInnerTexts();
    if (id === 'garden') home.append('configuration.yaml', `${extraLines.join('\n')}\n`);
    await pressDone(page);
  }
  await page.close();
}

export async function pastedYamlGivesAWeatherEntity(household: Household) {
  const { home } = household;
  await pasteFromForms(household);
  await home.stop();
  await home.start();
  await home.until(GARDEN, 'rainy', {
    temperature: 20,
    humidity: 52,
    wind_speed: 36,
    wind_bearing: 270,
    pressure: 1013.25,
    visibility: 8.05,
  });
  await eventually(async () => {
    const names = Object.values(await home.entities('weather.')).map((each) => each.attributes.friendly_name);
    expect(new Set(names)).toEqual(new Set(['Garden weather', `${AWKWARD_NAME} weather`]));
  });
  await home.until('sensor.already_here', '1');
  await eventually(async () => {
    const [days, hours] = [await home.forecast(GARDEN, 'daily'), await home.forecast(GARDEN, 'hourly')];
    expect(days.map((day) => day.temperature)).toEqual([21, 22, 23, 24, 25, 26, 27]);
    expect(days[1]).toMatchObject({ condition: 'partlycloudy', templow: 12, precipitation: 2.54 });
    expect(hours.length).toBeGreaterThan(40);
    expect(hours[1]).toMatchObject({
      condition: 'snowy',
      temperature: 20,
      wind_speed: 36,
      wind_gust_speed: 54,
    });
  });
}
