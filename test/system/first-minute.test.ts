import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { EXAMPLES, eventually, openEditor, pointedAt, readExample, retained, ROOT } from './support';
import { startMosquitto, startNodeRed, startServices } from './support';
import {
  chooseDarkTheme,
  dragFromPalette,
  errorsOf,
  flowIn,
  importExample,
  openBrokerForm,
  openForm,
  openImportDialog,
} from './support/editor';
import {
  pressDeploy,
  pressDone,
  pressUpdate,
  screenshot,
  showTab,
  statusOn,
  unfoldAll,
} from './support/editor';
import { collisionsOn, faultsOf, useWideFont } from './support/looks';

const TYPES = [
  'weather-fetch',
  'weather-parse',
  'weather-average',
  'weather-rule',
  'weather-station',
  'weather-format',
  'weather-publish',
];
/** What a node from the palette still needs. */
const MISSING = {
  'weather-fetch': /^There is no place[^]*coordinates.$/,
  'weather-publish': /^Broker[^,]*$/,
};
const RAIN = 63;

async function start(version, options = {}) {
  const [broker, nodeRed] = await Promise.all([
    startMosquitto(),
    startNodeRed({ nodeRed: version, ...options }),
  ]);
  const page = await openEditor(nodeRed, { viewport: { width: 1700, height: 1000 } });
  if (version === 5) await chooseDarkTheme(page);
  await useWideFont(page);
  return { broker, nodeRed, page };
}

async function expectHelp(page, type) {
  await page.locator('.red-ui-tray:last-child .red-ui-tray-footer button:has(.fa-book)').click();
  const help = page.locator('.red-ui-help:visible').filter({ hasText: 'Details' });
  const [summary] = /(?<=<p>)[^<]*(?=<\/p>)/.exec(
    readFileSync(join(ROOT, 'nodes', type.replace('weather-', ''), 'editor/help.html'), 'utf8'),
  );
  await help.getByText(summary).waitFor();
  expect((await help.locator('h3').allInnerTexts()).join(' ')).toMatch(/^(Inputs (Outputs )?)?Details$/);
  expect(await help.locator('b, strong, em').count()).toBe(0);
}

describe.each([
  [4, 'light'],
  [5, 'dark'],
])('Node-RED %i, %s', (version) => {
  test('nodes from the palette are valid, and their forms and help are clear', async () => {
    const [{ page, broker }, services] = await Promise.all([start(version), startServices()]);
    await page.locator('#red-ui-palette-search input').pressSequentially('weather');
    const found = page.locator('.red-ui-palette-node:visible');
    await eventually(async () => expect(await found.count()).toBe(TYPES.length));

    const inspect = async (form, type) => {
      expect(await form.locator('details[open] > summary, [role=alert]').allInnerTexts(), type).toEqual(
        type === 'weather-station' ? ['Seen so far', 'Place'] : [],
      );
      await expectHelp(page, type);
      await screenshot(page, `${version} ${type}`);
      for (const box of await form.getByRole('group', { name: 'Also for' }).getByRole('checkbox').all()) {
        await box.check();
      }
      await unfoldAll(page);
      expect(await faultsOf(form)).toEqual([]);
      await screenshot(page, `${version} ${type} unfolded`);
    };
    for (const [row, type] of TYPES.entries()) {
      const id = await dragFromPalette(page, type, 550, 400 + 70 * row);
      const needsBroker = type === 'weather-publish';
      expect((await errorsOf(page, id)).join()).toMatch(MISSING[type] ?? /^$/);
      const opened = await openForm(page, id);
      if (type === 'weather-fetch') await opened.getByLabel('Town').fill('52.52, 13.41');
      await inspect(opened, type);
      if (type === 'weather-fetch') await opened.locator('#weather-fetch-url-open-meteo').fill(services.url);
      if (needsBroker) {
        const form = await openBrokerForm(page, 'add');
        await inspect(form, 'weather-broker');
        await form.getByLabel('Address').fill('ftp://127.0.0.1');
        await form.getByRole('alert').getByText('Address must be like').waitFor();
        await screenshot(page, `${version} problem`);
        await form.getByLabel('Address').fill(broker.url);
        await pressUpdate(page);
      }
      await pressDone(page);
      expect(await errorsOf(page, id)).toEqual([]);
    }

    await pressDeploy(page);
    const idOf = async (type) => (await flowIn(page)).find((node) => node.type === type).id;
    await statusOn(page, await idOf('weather-average'))
      .getByText('waiting for weather')
      .waitFor();
    await statusOn(page, await idOf('weather-publish'))
      .getByText('connected')
      .waitFor();
  });

  test('each example imports, is unchanged by Done, and runs', { timeout: 600_000 }, async () => {
    const { page, broker, nodeRed } = await start(version, { dashboard: true });
    const services = await startServices({ code: RAIN });
    await page.route(/\/library\/examples\//, async (route) => {
      const response = await route.fetch();
      const body = await response.json();
      const isFlow = Array.isArray(body) && body[0]?.type === 'tab';
      await route.fulfill({ response, json: isFlow ? pointedAt(body, broker, services) : body });
    });

    for (const name of EXAMPLES) {
      await importExample(page, name);
      const imported = await flowIn(page);
      for (const { id, type } of readExample(name).filter((node) => TYPES.includes(node.type))) {
        await openForm(page, id);
        if (type === 'weather-publish') {
          await openBrokerForm(page);
          await pressUpdate(page);
        }
        await pressDone(page);
      }
      expect.soft(await flowIn(page), name).toEqual(imported);
      for (const { id } of readExample(name).filter(({ x }) => x))
        expect(await errorsOf(page, id), id).toEqual([]);
    }

    await showTab(page, 'A first look');
    await (await openForm(page, 'first-format')).getByLabel('Language').selectOption('Deutsch');
    await pressDone(page);
    await pressDeploy(page);
    await statusOn(page, 'first-average').getByText('waiting for weather').waitFor();
    await page.locator('g#first-rain .red-ui-flow-node-button-button').click();
    await statusOn(page, 'first-parse').getByText('Light rain').waitFor();
    await statusOn(page, 'first-format').getByText('Leichter Regen').waitFor();

    for (const sample of ['cqc', 'smartthings']) await nodeRed.inject(`${sample}-sample`, {});
    await showTab(page, 'Open-Meteo to Home Assistant');
    await statusOn(page, 'hass-publish').getByText('connected: heavy_rain').waitFor();
    for (const name of EXAMPLES) {
      await showTab(page, name);
      await screenshot(page, `${version} ${name}`);
      expect.soft(await collisionsOn(page), name).toEqual([]);
    }
    expect(nodeRed.log).not.toContain('[error]');
  });

  test("the manual's hand-written flow imports and works", async () => {
    const { page, broker, nodeRed } = await start(version);
    const [, json] = /```json\n([^`]+)```/.exec(readFileSync(join(ROOT, 'docs/nodes.md'), 'utf8'));
    const dialog = await openImportDialog(page, 'Clipboard');
    await dialog.locator('textarea').fill(JSON.stringify(pointedAt(JSON.parse(json), broker, null)));
    await page.keyboard.press('End');
    await page.locator('#red-ui-clipboard-dialog-ok').click();
    // Imported nodes follow the pointer until a click puts them down.
    await page.mouse.move(700, 500, { steps: 4 });
    await page.mouse.click(700, 500);
    await pressDeploy(page);

    const [parse, , publish] = (await flowIn(page)).filter(({ type }) => TYPES.includes(type));
    await statusOn(page, publish.id).getByText('connected').waitFor();
    await nodeRed.inject(parse.id, { payload: 'Light rain' });
    await statusOn(page, publish.id).getByText('connected: light_rain').waitFor();
    await screenshot(page, `${version} hand-written flow`);
    await eventually(async () => expect((await retained(broker))['weather/garden/code']).toBe('light_rain'));
  });
});
