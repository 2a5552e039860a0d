import { expect, test } from 'vitest';
import { SETTINGS as AVERAGE } from '../../nodes/average/config';
import { SETTINGS as BROKER } from '../../nodes/broker/config';
import { SETTINGS as FORMAT } from '../../nodes/format/config';
import { SETTINGS as PARSE } from '../../nodes/parse/config';
import { SETTINGS as PUBLISH } from '../../nodes/publish/config';
import { SETTINGS as STATION } from '../../nodes/station/config';
import { readConfig } from '../../nodes/shared/settings';
import { openEditor, startMosquitto, startNodeRed } from './support';
import {
  errorsOf,
  nodeIn,
  openBrokerForm,
  openForm,
  pressDone,
  pressUpdate,
  screenshot,
} from './support/editor';
import { faultsOf } from './support/looks';

const SETTINGS = {
  parse: PARSE,
  average: AVERAGE,
  format: FORMAT,
  publish: PUBLISH,
  broker: BROKER,
  station: STATION,
};

const problemsIn = (form) => form.getByRole('alert').allInnerTexts();

async function editorWith(flow, env = {}) {
  return openEditor(await startNodeRed({ flow, env }));
}

test('Done keeps the meaning of a flow that was written by hand', async () => {
  const { url } = await startMosquitto();
  const flow = [
    { id: 'p1', type: 'weather-parse' },
    {
      id: 'p2',
      type: 'weather-parse',
      provider: 'cqc',
      latitude: 0,
      longitude: 0,
      overrides: [{ match: 99, code: 'mist' }],
    },
    { id: 'a1', type: 'weather-average' },
    { id: 'a2', type: 'weather-average', perTopic: 'false', sendOn: '', wetShare: 0, sources: null },
    { id: 'a3', type: 'weather-average', windowMinutes: '7,5', sources: [{ name: 'Roof' }] },
    { id: 's1', type: 'weather-station' },
    {
      id: 's2',
      type: 'weather-station',
      elevation: 0,
      sensors: [{ topic: 'a', field: 'windGust', unit: 'kph' }, { topic: 'b' }],
    },
    { id: 'f1', type: 'weather-format' },
    { id: 'o1', type: 'weather-publish', broker: 'b' },
    { id: 'b', type: 'weather-broker', url },
  ];
  const page = await editorWith(flow);
  for (const { id, type } of flow.slice(0, -1)) {
    const form = await openForm(page, id);
    expect(await problemsIn(form), id).toEqual([]);
    if (type === 'weather-publish') {
      await openBrokerForm(page);
      await pressUpdate(page);
    }
    await pressDone(page);
  }
  for (const written of flow) {
    const settings = SETTINGS[written.type.replace('weather-', '')];
    expect(readConfig(settings, await nodeIn(page, written.id))).toEqual(readConfig(settings, written));
  }
});

test('environment variables are no problem, and are kept', async () => {
  const variables = { windowMinutes: '${LENGTH}', method: '${METHOD}' };
  const page = await editorWith([{ id: 'a', type: 'weather-average', ...variables }], {
    LENGTH: '5',
    METHOD: 'worst',
  });
  const form = await openForm(page, 'a');
  expect(await problemsIn(form)).toEqual([]);
  expect(await form.getByLabel('Method').inputValue()).toBe('${METHOD}');
  await pressDone(page);
  expect(await nodeIn(page, 'a')).toMatchObject(variables);
});

test('a bad value says why, also where it is folded away, hidden or has no control', async () => {
  const { url } = await startMosquitto();
  const page = await editorWith([
    { id: 'a', type: 'weather-average', aheadHours: 'soon', wetShare: 40, clock: 'sundial' },
    { id: 'o', type: 'weather-publish', broker: 'b', cqc: false, cqcMoniker: 'no good' },
    { id: 'p', type: 'weather-parse', latitude: 52.5 },
    { id: 'f', type: 'weather-format', configVersion: 99 },
    { id: 'b', type: 'weather-broker', url },
  ]);
  for (const [id, count] of Object.entries({ a: 3, o: 1, p: 1, f: 1 })) {
    const errors = await errorsOf(page, id);
    expect(errors).toHaveLength(count);
    const form = await openForm(page, id);
    expect((await problemsIn(form)).sort()).toEqual(errors.sort());
    expect(await faultsOf(form)).toEqual([]);
    await screenshot(page, `problems ${id}`);
    await pressDone(page);
  }

  const form = await openForm(page, 'a');
  await form.getByLabel('Look ahead').fill('3');
  expect(await form.getByLabel('Look ahead').isVisible()).toBe(true);
  await form.getByLabel('Wet share').fill('0.4');
  await form.getByLabel('Clock').selectOption('wall');
  expect(await problemsIn(form)).toEqual([]);
  await pressDone(page);
  expect(await errorsOf(page, 'a')).toEqual([]);
});

test('a list and a rule across two settings are checked as they are typed', async () => {
  const page = await editorWith([{ id: 'a', type: 'weather-average', windowMinutes: 2000 }]);
  const form = await openForm(page, 'a');
  await form.getByLabel('Window', { exact: true }).selectOption('fixed');
  expect(await problemsIn(form)).toEqual([expect.stringContaining('Length must be a day')]);
  await form.getByLabel('Length').fill('60');

  await form.locator('summary', { hasText: 'Sources' }).click();
  await form.getByText('add a source').click();
  await form.getByLabel('Source name').fill('Roof');
  await form.getByLabel('Its maximum age').fill('a while');
  expect(await problemsIn(form)).toEqual([expect.stringContaining('Each source must be')]);
  expect(await faultsOf(form)).toEqual([]);
  await screenshot(page, 'problems list');
  await form.getByLabel('Its maximum age').fill('15');
  expect(await problemsIn(form)).toEqual([]);
  await pressDone(page);
  expect((await nodeIn(page, 'a')).sources).toEqual([{ name: 'Roof', maxAgeMinutes: 15 }]);
  expect(await errorsOf(page, 'a')).toEqual([]);
});
