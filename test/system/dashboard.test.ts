import { expect, test } from 'vitest';
import { PRESET_IDS, presetsIn } from '../../src/rules/presets';
import { END, madeUpDay } from './made-up-day';
import { eventually, openPage, pointedAt, readExample, startNodeRed, startServices } from './support';
import { screenshot } from './support/editor';

const EXAMPLE = readExample('Dashboard card');
const CARD_ALONE = EXAMPLE.filter(({ type }) => type !== 'weather-fetch');
const TABLET = { width: 1024, height: 768 };
const PHONE = { width: 360, height: 1600 };
const LIGHT = { surface: '#ffffff', bgPage: '#eeeeee', groupBg: '#ffffff', groupOutline: '#cccccc' };

const toCard = (id, type, settings) => ({
  id,
  type,
  z: 'dashboard-tab',
  x: 0,
  y: 0,
  wires: [['dashboard-card']],
  ...settings,
});
const ruleNode = (preset) => toCard(preset, 'weather-rule', presetsIn('metric')[preset]);
const textsOf = (page, selector) => page.locator(selector).allInnerTexts();

async function openCard(nodeRed) {
  const page = await openPage(`${nodeRed.url}/dashboard/weather`, { viewport: TABLET });
  await page.locator('.wx').waitFor();
  return page;
}

/** The card behind an average on the messages' own clock, in a Node-RED whose clock starts as the day ends. */
async function replayDay(theme, units, presets) {
  const settings = {
    'ui-theme': ({ colors }) => theme === 'light' && { colors: { ...colors, ...LIGHT } },
    'weather-format': () => units,
  };
  const flow = [
    ...CARD_ALONE.map((node) => ({ ...node, ...settings[node.type]?.(node) })),
    toCard('average', 'weather-average', { clock: 'message', windowMinutes: 60 }),
    ...presets.map(ruleNode),
  ];
  const setClock = `const{now}=Date;Date.now=()=>now()+${Date.parse(END) - Date.now()}`;
  const env = { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(setClock)}` };
  const nodeRed = await startNodeRed({ flow, env, dashboard: true });
  for (const id of presets) await nodeRed.inject(id, ...madeUpDay().slice(-6));
  await nodeRed.inject('average', ...madeUpDay());
  const page = await openCard(nodeRed);
  await eventually(async () => expect(await page.locator('.wx-past li').count()).toBe(24));
  return page;
}

async function expectToFit(page, viewport, name) {
  await page.setViewportSize(viewport);
  const overflowing = () =>
    page.locator('.wx').evaluate(async (card) => {
      await Promise.all([...card.querySelectorAll('img')].map((image) => image.decode()));
      await document.fonts.ready;
      const right = Math.min(card.getBoundingClientRect().right, window.innerWidth);
      return [card, ...card.querySelectorAll('*')]
        .filter(
          (part) =>
            part.getBoundingClientRect().right > right ||
            part.getBoundingClientRect().bottom > window.innerHeight,
        )
        .map((part) => part.outerHTML.slice(0, 100));
    });
  await eventually(async () => expect(await overflowing(), name).toEqual([]));
  await screenshot(page, name);
}

// With SCREENSHOTS set to a folder, this saves `dashboard.png`, the picture in the manual.
test('shows a replayed day on a tablet and a phone', async () => {
  const page = await replayDay('dark', { windUnit: 'km/h' }, ['awning', 'frost', 'washing']);
  await eventually(async () => expect(await page.locator('.wx-bar-unknown').count()).toBe(0));
  expect(await page.locator('.wx-hours li').nth(4).getAttribute('title')).toMatch(
    /^19: Heavy thunderstorm, 1\d°$/,
  );
  expect((await textsOf(page, '.wx-past li > small')).join(' ').trim()).toBe('.3 5.8 2.1 .6 .2');
  expect(await textsOf(page, '.wx-temperature, .wx-outlook')).toEqual(['17°', 'Light rain from about 18:00']);
  expect(await textsOf(page, '.wx-details dd')).toContain('44 km/h');
  expect((await textsOf(page, '.wx-days b')).join(' ')).toBe('Today Wed Thu Fri Sat Sun Mon');
  expect(await textsOf(page, '.wx-sources b')).toEqual(['Airport', 'Garden station', 'MET Norway']);
  expect(await page.locator('.wx-alert').count()).toBe(0);
  expect(await page.locator('.wx-coming li').count()).toBe(12);
  expect(await page.locator('.wx-warnings li').innerText()).toMatch(/Gale warning\s+from 18:00/);
  expect((await textsOf(page, '.wx-answer, .wx-rules b')).join()).toBe(
    'Yes,Awning in,No,Frost,No,Washing in',
  );
  expect(await page.locator('.wx-credits a').innerText()).toContain('MET Norway');
  await expectToFit(page, TABLET, 'dashboard');
  await expectToFit(page, PHONE, 'card phone dark');
});

test('fits with six rules and imperial units, on a light page', async () => {
  const page = await replayDay('light', { units: 'imperial' }, PRESET_IDS);
  expect(await page.locator('.wx-rules li').count()).toBe(6);
  await expectToFit(page, TABLET, 'card tablet light');
  expect(await page.locator('.wx-rules').evaluate((list) => list.scrollHeight - list.clientHeight)).toBe(0);
  await expectToFit(page, { width: 768, height: 1024 }, 'card upright light');
  await expectToFit(page, { ...PHONE, height: 1900 }, 'card phone light');
  expect(await page.locator('.wx-coming li > span:visible').count()).toBe(6);
});

test('as imported, it shows a town with its credit', async () => {
  const services = await startServices({ code: 3, laterCode: 63 });
  const nodeRed = await startNodeRed({ flow: pointedAt(EXAMPLE, null, services), dashboard: true });
  const page = await openCard(nodeRed);
  await eventually(async () => expect(await page.locator('.wx-coming li').count()).toBe(12));
  expect(await page.locator('.wx-credits a').innerText()).toContain('Open-Meteo');
  expect(await page.locator('.wx-past').count()).toBe(0);
  await expectToFit(page, TABLET, 'card first look');
  await expectToFit(page, PHONE, 'card first look phone');
});

test('it waits, keeps feed text as text, and fades when the weather stops coming', async () => {
  const nodeRed = await startNodeRed({ flow: CARD_ALONE, dashboard: true });
  const page = await openCard(nodeRed);
  const send = (payload) => nodeRed.inject('dashboard-card', { payload });
  expect(await page.locator('.wx').innerText()).toContain('Waiting');

  await send({ source: 'Garden', temperature: 17, humidity: 60 });
  expect(await page.locator('.wx-temperature').innerText()).toBe('17°');
  expect(await page.locator('.wx').innerText()).not.toContain('Unknown');
  await screenshot(page, 'card thermometer');

  const source = '<img src=x> {{ 1 + 1 }}';
  const to = new Date(Date.now() + 3_600_000).toISOString();
  const alerts = ['severe', 'minor', 'minor'].map((severity, index) => ({
    event: `${source} ${index}`.repeat(4),
    severity,
    to,
  }));
  await send({ source, condition: 'Partly cloudy', alerts });
  await eventually(async () => expect(await textsOf(page, '.wx-sources b')).toContain(source));
  expect(await page.locator('.wx-text').innerText()).toBe('Partly cloudy');
  expect(await page.locator('.wx-stale').count()).toBe(0);
  expect(await page.locator('.wx-severe b').innerText()).toContain(source);
  await expectToFit(page, TABLET, 'card alerts');

  await page.clock.setFixedTime(Date.now() + 3 * 3_600_000);
  expect(await page.locator('.wx-stale .wx-alert').innerText()).toContain('Out of date');
  expect(await page.locator('.wx-warnings li').count()).toBe(0);
  await screenshot(page, 'card stale');
});
