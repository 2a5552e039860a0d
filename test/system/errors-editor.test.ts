import { expect, test } from 'vitest';
import { SHOWN_LENGTH } from '../../src/model/explain';
import { openEditor, startNodeRed } from './support';
import { screenshot } from './support/editor';

test("the debug sidebar shows an error's cause and remedy, and a warning's, without a click", async () => {
  const nodeRed = await startNodeRed({
    flow: [
      { id: 'tab', type: 'tab' },
      { id: 'parse', type: 'weather-parse', z: 'tab', x: 200, y: 60, wires: [] },
    ],
  });
  const page = await openEditor(nodeRed);
  await page.evaluate("RED.sidebar.show('debug')");
  const condition = 'blorp '.repeat(9).trim();
  await nodeRed.inject('parse', { payload: '<html></html>' }, { payload: { condition, temperature: 4 } });

  const entries = page.locator('.red-ui-debug-msg-payload');
  await entries.nth(1).waitFor();
  await screenshot(page, 'errors');
  const shown = (await entries.allInnerTexts()).map((text) => text.replace(/^"|\.\.\."$/g, ''));
  expect(shown).toEqual([
    expect.stringMatching(/^The message is an HTML or XML page\. Check the address, and ask for JSON\./),
    expect.stringMatching(/^The condition is not known: "blorp .*… Add it to the overrides\./),
  ]);
  expect(shown.map(({ length }) => length)).toEqual([SHOWN_LENGTH, SHOWN_LENGTH]);
});
