import { expect, test } from 'vitest';
import { eventually, openEditor, startNodeRed } from './support';
import { openForm, pressDeploy, pressDone } from './support/editor';

async function openParseForm(page) {
  await openForm(page, 'parse');
  await page.locator('#node-input-provider option[value="open-meteo"]').waitFor({ state: 'attached' });
}

test('the form tries a message with unsaved settings, and saves them', async () => {
  const nodeRed = await startNodeRed({
    flow: [
      { id: 'parse', type: 'weather-parse', wires: [['out']] },
      { id: 'out', type: 'debug' },
    ],
  });
  const page = await openEditor(nodeRed);
  await openParseForm(page);
  await page.getByLabel('Provider').selectOption('cqc');
  await page.locator('summary', { hasText: 'Overrides' }).click();
  await page.getByText('add an override').click();
  await page.getByLabel('Phrase or code').fill('99');
  await page.getByLabel('Its meaning').selectOption('mist');

  await page.locator('summary', { hasText: 'Try it' }).click();
  const result = page.locator('#weather-parse-result');
  expect(await result.isVisible()).toBe(false);
  const tryOut = async (text, expected) => {
    await page.locator('#weather-parse-text').fill(text);
    await page.getByRole('button', { name: 'Read it' }).click();
    await result.getByText(expected).waitFor();
  };
  await tryOut('99', 'mist (Mist)');
  await tryOut('13', 'not a code of CQC');
  await tryOut('{"code": 12, "temperature": "45 °F", "source": "<b>roof</b>"}', 'source: <b>roof</b>');
  expect(await result.locator('b').count()).toBe(0);

  await pressDone(page);
  await pressDeploy(page);
  await eventually(() => expect(nodeRed.log).toMatch(/Stopped flows[^]*Started flows/));
  await nodeRed.inject('parse', { payload: 99 }, { payload: 20 });
  await eventually(() =>
    expect(nodeRed.received('out').map(({ payload }) => payload)).toEqual(['mist', 'fog']),
  );

  await openParseForm(page);
  expect(await page.getByLabel('Provider').inputValue()).toBe('cqc');
  expect(await page.getByLabel('Phrase or code').isVisible()).toBe(true);
});

test('a visitor who may only read cannot try messages', async () => {
  const adminAuth = { type: 'credentials', users: [], default: { permissions: 'read' } };
  const nodeRed = await startNodeRed({ settings: { adminAuth } });
  expect(await nodeRed.get('/weather-type/providers')).toContainEqual(['cqc', 'CQC']);
  expect((await fetch(`${nodeRed.url}/weather-type/parse`, { method: 'POST' })).status).toBe(401);
});
