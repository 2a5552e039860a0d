import { join } from 'node:path';
import { expect, test } from 'vitest';
import { eventually, openEditor, startNodeRed } from './support';

test("a pasted room configuration fills in CQC's settings", async () => {
  const nodeRed = await startNodeRed({
    flow: [
      { id: 'format', type: 'weather-format', wires: [['out']] },
      { id: 'out', type: 'debug' },
    ],
  });
  const page = await openEditor(nodeRed);
  await page.locator('g#format').dblclick();
  expect(await page.getByLabel('Language').inputValue()).toBe('en');
  expect(await page.getByLabel('Moniker').isVisible()).toBe(false);

  await page.locator('#node-input-format').selectOption('cqc');
  await page.getByText('Fill in from a room configuration').click();
  await page.getByLabel('Room XML').fill('<CQCSysCfg:Weather CQCSysCfg:Drv="Sky" CQCSysCfg:Scale="F"/>');
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, 'format.png') });
  await page.locator('#node-dialog-ok').click();
  await page.locator('#red-ui-header-button-deploy').click();

  await eventually(async () => {
    await nodeRed.inject('format', { payload: { temperature: 10 } });
    expect(nodeRed.received('out').at(-1).payload).toMatchObject({ 'Sky.WEATH#CurTemp': 50 });
  });
});
