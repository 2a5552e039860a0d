import { expect, test } from 'vitest';
import { presetsIn } from '../../src/rules/presets';
import { checkRows } from '../../src/rules/row';
import { eventually, openEditor, startNodeRed } from './support';
import { errorsOf, nodeIn, openForm, pressDeploy, pressDone, screenshot, statusOn } from './support/editor';
import { faultsOf, useWideFont } from './support/looks';

async function start(flow) {
  const nodeRed = await startNodeRed({ flow });
  const page = await openEditor(nodeRed, { viewport: { width: 1500, height: 1100 } });
  await useWideFont(page);
  return { nodeRed, page };
}

// The recipes use the other presets.
const PRESET_IDS = ['washing', 'windows'];

test('presets are set up in either units, deployed and answer', async () => {
  const { nodeRed, page } = await start(PRESET_IDS.map((id) => ({ id, type: 'weather-rule' })));
  for (const [index, id] of PRESET_IDS.entries()) {
    const units = index % 2 === 0 ? 'metric' : 'imperial';
    const { name, hint, rules, ...settings } = presetsIn(units)[id];
    const form = await openForm(page, id);
    await form.getByLabel('Start from').selectOption(id);
    await form.getByLabel('Units', { exact: true }).selectOption(units);
    expect(await form.getByRole('status').innerText()).toBe(hint);
    expect(await faultsOf(form)).toEqual([]);
    await screenshot(page, `rule ${id}`);
    await pressDone(page);
    const saved = await nodeIn(page, id);
    expect(checkRows(saved.rules)).toEqual(rules);
    expect([saved.name, saved.match, saved.ifUnknown, Number(saved.offAfterMinutes)]).toEqual([
      name,
      settings.match,
      settings.ifUnknown,
      settings.offAfterMinutes,
    ]);
    expect(await errorsOf(page, id)).toEqual([]);
  }
  await pressDeploy(page);
  const statuses = {
    washing: 'yes · no source gives an hourly forecast',
    windows: 'no · No rain or snow now.',
  };
  for (const [id, status] of Object.entries(statuses)) {
    const payload = { condition: 'clear', temperature: 20, windGust: 13, illuminance: 80_000 };
    // Flows start a moment after the deploy is answered.
    await eventually(() => nodeRed.inject(id, { payload }));
    await statusOn(page, id).getByText(status).waitFor();
  }
  await screenshot(page, 'rule statuses');
});

test('rows and payloads are typed, checked and saved', async () => {
  const { nodeRed, page } = await start([
    { id: 'r', type: 'weather-rule', wires: [['out']] },
    { id: 'out', type: 'debug' },
  ]);
  let form = await openForm(page, 'r');
  const row = (index) => form.locator('[data-list] > li').nth(index);
  await row(0).getByLabel('Field').selectOption('Weather code');
  for (const code of ['Fog', 'Mist']) await row(0).getByLabel(code, { exact: true }).check();
  await form.getByText('add a row').click();
  await row(1).getByLabel('Field').selectOption('Gusts');
  expect(await form.getByRole('alert').innerText()).toBe('Row 2 needs a number to compare with.');
  await row(1).getByLabel('Limit').fill('37,5');
  await row(1).getByLabel('When').selectOption('last');
  await row(1).getByLabel('Length of time').fill('2');
  await row(1).getByLabel('Unit of time').selectOption('hours');

  await form.getByText('What to send').click();
  await form.getByLabel('Language').selectOption('Deutsch');
  await form.locator('#node-input-onPayload + * .red-ui-typedInput-type-select').click();
  await page.locator('.red-ui-typedInput-options:visible a[value="str"]').click();
  await form.getByRole('textbox', { name: 'For yes' }).fill('CLOSE');
  expect([await form.getByRole('alert').count(), await faultsOf(form)]).toEqual([0, []]);
  await screenshot(page, 'rule typed');
  await pressDone(page);
  const saved = await nodeIn(page, 'r');
  expect(saved.rules).toEqual([
    { field: 'code', when: 'now', is: 'oneOf', value: ['fog', 'mist'] },
    { field: 'windGust', when: 'last', minutes: 120, is: 'above', value: 37.5, unit: 'km/h' },
  ]);
  form = await openForm(page, 'r');
  await pressDone(page);
  expect(await nodeIn(page, 'r')).toEqual(saved);

  await pressDeploy(page);
  await eventually(() => nodeRed.inject('r', { payload: 'fog' }));
  await eventually(() =>
    expect(nodeRed.received('out')).toMatchObject([{ payload: 'CLOSE', reason: 'Wetter zurzeit: Nebel.' }]),
  );
});
