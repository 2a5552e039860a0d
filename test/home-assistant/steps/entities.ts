import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { eventually, openEditor } from '../../system/support';
import { openForm, unfoldAll } from '../../system/support/editor';
import { type Household, publishNode } from '../support/household';
import { everything } from './weather';

const BACK_YARD = 'back_yard_weather';
/** A node that was saved before there were plain ids keeps its hash. */
const FRONT_YARD = /^sensor\.front_yard_[\da-f]{10}_weather_pm25$/;
export const AWKWARD_NAME = `Zoë's "yard": {{ 7 * 7 }} {% raw %} #1/2 \\ 🌧`;
const MANUAL = readFileSync('docs/home-assistant.md', 'utf8');

const namesIn = (text: string) => [...text.matchAll(/`(\w+)`/g)].map(([, name]) => name);

/** The class and the unit of each entity that the manual lists, by id. */
function entitiesInManual(prefix: string) {
  const section = MANUAL.split('\n## ').find((text) => text.startsWith('Entities'));
  const sensors = [...section.matchAll(/^\| (`.*?)\|(.*?)\|(.*?)\|$/gm)].flatMap(
    ([, keys, deviceClass, unit]) =>
      namesIn(keys).map((key) => [`sensor.${prefix}_${key}`, kindOf(namesIn(deviceClass)[0], unit)]),
  );
  const flags = namesIn(/binary sensors: [^.]*/.exec(section)[0]).map((key) => [
    `binary_sensor.${prefix}_${key}`,
    kindOf(),
  ]);
  return Object.fromEntries([...sensors, ...flags]);
}

/** Releases differ in which of two like letters they write for "micro". */
const kindOf = (deviceClass = '', unit = '') => [deviceClass.trim(), unit.trim().normalize('NFKC')];

export async function entitiesAreThoseOfTheManual({ home, nodeRed, deploy }: Household) {
  await deploy(
    publishNode('garden'),
    publishNode('yard', { location: 'Back yard', displayName: AWKWARD_NAME, plainIds: true }),
    publishNode('front', { location: 'Front yard' }),
  );
  for (const id of ['garden', 'yard', 'front']) await nodeRed.inject(id, { weather: everything() });
  expect(MANUAL).toContain(`sensor.${BACK_YARD}_code`);
  for (const prefix of ['garden_weather', BACK_YARD]) {
    await eventually(async () => {
      const entities = Object.values(await home.entities(prefix));
      const kinds = entities.map(({ entity_id: id, attributes }) => [
        id,
        kindOf(attributes.device_class, attributes.unit_of_measurement),
      ]);
      expect(Object.fromEntries(kinds)).toEqual(entitiesInManual(prefix));
      expect(entities.filter(({ state }) => /^(unknown|unavailable|None)$/.test(state))).toEqual([]);
    });
  }
  await eventually(async () => {
    expect(Object.keys(await home.entities('front_yard'))).toContainEqual(expect.stringMatching(FRONT_YARD));
  });
  await home.until('sensor.garden_weather_code', 'light_rain');
  await home.until('sensor.garden_weather_pm25', 8);
  await home.until('sensor.garden_weather_solar_radiation', 90);
  await home.until('sensor.garden_weather_station_pressure', 1002);
  await home.until('sensor.garden_weather_lightning_distance', 30);
  await home.until('binary_sensor.garden_weather_raining', 'on');
  await home.until('binary_sensor.garden_weather_snowing', 'off');
}

export async function unusedEntitiesCanBeRemoved({ home, nodeRed }: Household) {
  const before = Object.keys(await home.entities(BACK_YARD));
  const gone = ['pm25', 'forecast_daily'].map((key) => `sensor.${BACK_YARD}_${key}`);
  const withoutDays = { ...everything().forecast, daily: [] };
  await nodeRed.inject('yard', { weather: everything({ pm25: null, forecast: withoutDays }) });
  await home.until(gone[0], 'unknown');
  const page = await openEditor(nodeRed);
  await openForm(page, 'yard');
  await unfoldAll(page);
  await page.getByText('Remove unused').click();
  await page.getByText('Removed: pm25, forecast_daily.').waitFor();
  await page.close();
  await eventually(async () => {
    const registered = (await home.command('config/entity_registry/list')).map((each) => each.entity_id);
    expect(new Set(before.filter((id) => !registered.includes(id)))).toEqual(new Set(gone));
  });
  await home.until(`sensor.${BACK_YARD}_pm10`, 14);
  // The other stays removed, so the log after later restarts shows whether Home Assistant minds that.
  await nodeRed.inject('yard', { weather: everything({ forecast: withoutDays }) });
  await home.until(gone[0], 8);
}
