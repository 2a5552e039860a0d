import { expect, test } from 'vitest';
import { eventually, openEditor, startNodeRed } from './support';
import { openForm, pressDeploy, pressDone } from './support/editor';

test("a pasted room configuration fills in CQC's settings", async () => {
  const nodeRed = await startNodeRed({
    flow: [
      { id: 'format', type: 'weather-format', wires: [['out']] },
      { id: 'out', type: 'debug' },
    ],
  });
  const page = await openEditor(nodeRed);
  await openForm(page, 'format');
  expect(await page.getByLabel('Language').inputValue()).toBe('en');
  expect(await page.getByLabel('Moniker').isVisible()).toBe(false);

  await page.locator('#node-input-format').selectOption('cqc');
  await page.getByLabel('Room config').fill('<CQCSysCfg:Weather CQCSysCfg:Drv="Sky" CQCSysCfg:Scale="F"/>');
  await pressDone(page);
  await pressDeploy(page);

  await eventually(async () => {
    await nodeRed.inject('format', { payload: { temperature: 10 } });
    expect(nodeRed.received('out').at(-1).payload).toMatchObject({ 'Sky.WEATH#CurTemp': 50 });
  });
});
