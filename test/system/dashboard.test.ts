import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dayOf, forecastOf, hourOf, hoursOn, reportOf } from '../targets/reports';
import { eventually, openPage, ROOT, startNodeRed } from './support';

const EXAMPLE = JSON.parse(readFileSync(join(ROOT, 'examples/Dashboard card.json'), 'utf8'));
const TABLET = { width: 1024, height: 768 };
const PHONE = { width: 360, height: 1500 };
const LIGHT = { surface: '#ffffff', bgPage: '#eeeeee', groupBg: '#ffffff', groupOutline: '#cccccc' };

const sky = (name) => ({ sky: name });
const rain = (intensity, showers = false) => ({ precipitation: 'rain', intensity, showers });

/** A made-up day, from 15:00 to 15:00. */
const HOURS = [
  ...Array(3).fill(sky('mostly-cloudy')),
  rain('light', true),
  { ...rain('heavy'), thunder: true },
  rain('moderate'),
  ...Array(2).fill(rain('light')),
  ...Array(2).fill(sky('overcast')),
  ...Array(4).fill(sky('clear')),
  ...Array(2).fill({ fog: 'fog' }),
  sky('cloudy'),
  ...Array(4).fill(sky('clear')),
  ...Array(4).fill(sky('partly-cloudy')),
];
const DAYS = [
  [sky('partly-cloudy'), 7, 17, 10],
  [sky('clear'), 8, 20, 0],
  [sky('mostly-clear'), 11, 22, 0],
  [{ ...rain('moderate'), thunder: true }, 12, 19, 70],
  [rain('light', true), 8, 14, 55],
  [sky('mostly-cloudy'), 6, 13, 20],
  [sky('overcast'), 5, 12, 0],
].map(([traits, low, high, precipitationProbability], index) =>
  dayOf(`2026-05-${12 + index}`, traits, { low, high, precipitationProbability }),
);

const END = '2026-05-12T15:00:00.000Z';
const COMING = Array.from({ length: 14 }, (_, hour) => {
  const precipitation = [0, 0, 0, 0.4, 2.6, 1.1][hour] ?? 0;
  const traits =
    precipitation > 0 ? rain(hour === 4 ? 'moderate' : 'light') : sky(hour < 8 ? 'mostly-cloudy' : 'clear');
  return hourOf(0, traits, {
    time: hoursOn(hour, END),
    temperature: 17 - 0.8 * hour,
    precipitation,
    isDay: hour < 6,
  });
});
const ALERTS = [{ event: 'Gale warning', severity: 'moderate', from: hoursOn(3, END), to: hoursOn(9, END) }];
const RULES = [
  ['Awning', true, 'Rain is expected within 6 hours.'],
  ['Frost', false, 'The low in the next 12 hours is 8 °C.'],
].map(([name, state, reason]) => ({ rule: { id: name, name, state, reason, since: hoursOn(-2, END) } }));

function madeUpDay() {
  return HOURS.flatMap((traits, index) => {
    const hour = (15 + index) % 24;
    const shared = {
      time: hoursOn(index, '2026-05-11T15:00:00Z'),
      timeZone: 'UTC',
      isDay: hour > 4 && hour < 21,
    };
    const temperature = 12 + 5 * Math.cos(((hour - 15) / 12) * Math.PI);
    const measured = {
      temperature,
      apparentTemperature: temperature - 1,
      humidity: 58,
      windSpeed: 3.2,
      windGust: 6.4,
      pressure: 1016,
      precipitationTotal: [0, 0, 0, 0, 0.3, 6.1, 8.2, 8.8][index] ?? 9,
    };
    const reports = [
      reportOf(null, { ...shared, source: 'Garden station', ...measured }),
      reportOf(traits, {
        ...shared,
        source: 'MET Norway',
        ...forecastOf({ hourly: COMING, daily: DAYS }),
        alerts: ALERTS,
        alertsTime: shared.time,
      }),
      reportOf(traits.sky === 'partly-cloudy' ? sky('few-clouds') : traits, { ...shared, source: 'Airport' }),
    ];
    return reports.map((weather) => ({ weather }));
  });
}

async function openCard(nodeRed, viewport = TABLET) {
  const page = await openPage(`${nodeRed.url}/dashboard/weather`, { viewport });
  await page.locator('.wx').waitFor();
  return page;
}

/** The example behind an average on the messages' own clock, which lets a day be replayed. */
function replayFlow(theme) {
  const onTab = (id, type, settings) => ({ id, type, z: 'dashboard-tab', x: 0, y: 0, ...settings });
  return [
    ...EXAMPLE.map((node) =>
      node.type === 'ui-theme' && theme === 'light'
        ? { ...node, colors: { ...node.colors, ...LIGHT } }
        : node,
    ),
    onTab('average', 'weather-average', { clock: 'message', windowMinutes: 60, wires: [['dashboard-card']] }),
    ...RULES.map(({ rule }) => onTab(rule.id, 'link in', { links: [], wires: [['dashboard-card']] })),
  ];
}

/** With SCREENSHOTS set to a folder, the card is saved there. */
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
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
}

test.each(['dark', 'light'])('shows a replayed day on a tablet and a phone, on a %s page', async (theme) => {
  const nodeRed = await startNodeRed({ flow: replayFlow(theme), dashboard: true });
  for (const message of RULES) await nodeRed.inject(message.rule.id, message);
  await nodeRed.inject('average', ...madeUpDay());
  const page = await openCard(nodeRed);

  await eventually(async () => {
    expect(await page.locator('.wx-past li').count()).toBe(24);
    expect(await page.locator('.wx-bar-unknown').count()).toBe(0);
  });
  expect(await page.locator('.wx-hours li').nth(4).getAttribute('title')).toMatch(
    /^19: Heavy thunderstorm, 1\d°$/,
  );
  expect(await page.locator('.wx-temperature').innerText()).toBe('17°');
  expect(await page.locator('.wx-days b').allInnerTexts()).toEqual([
    'Today',
    'Wed',
    'Thu',
    'Fri',
    'Sat',
    'Sun',
    'Mon',
  ]);
  expect((await page.locator('.wx-sources b').allInnerTexts()).toSorted()).toEqual([
    'Airport',
    'Garden station',
    'MET Norway',
  ]);
  expect(await page.locator('.wx-alert').count()).toBe(0);

  expect(await page.locator('.wx-coming li').count()).toBe(12);
  expect(await page.locator('.wx-outlook').innerText()).toBe('Light rain from about 18:00');
  expect(await page.locator('.wx-warnings li').innerText()).toMatch(/Gale warning\s+from 18:00/);
  expect(await page.locator('.wx-rules b').allInnerTexts()).toEqual(['Awning', 'Frost']);
  expect(await page.locator('.wx-credits a').innerText()).toContain('MET Norway');

  await expectToFit(page, TABLET, `tablet-${theme}`);
  await expectToFit(page, PHONE, `phone-${theme}`);
});

test('as imported, it waits, keeps feed text as text, and fades when the weather stops coming', async () => {
  const nodeRed = await startNodeRed({ flow: EXAMPLE, dashboard: true });
  const page = await openCard(nodeRed);
  expect(await page.locator('.wx').innerText()).toContain('Waiting');

  const source = '<img src=x> {{ 1 + 1 }}';
  await nodeRed.inject('dashboard-sample', {});
  const to = new Date(Date.now() + 3_600_000).toISOString();
  const alerts = ['severe', 'minor', 'minor'].map((severity, index) => ({
    event: `${source} ${index}`.repeat(4),
    severity,
    to,
  }));
  await nodeRed.inject('dashboard-card', { payload: { source, temperature: 17, alerts } });
  await eventually(async () => expect(await page.locator('.wx-sources b').allInnerTexts()).toContain(source));
  expect(await page.locator('.wx-text').innerText()).toBe('Partly cloudy');
  expect(await page.locator('.wx-stale').count()).toBe(0);
  expect(await page.locator('.wx-severe b').innerText()).toContain(source);
  await expectToFit(page, TABLET, 'alerts');

  await page.clock.setFixedTime(Date.now() + 3 * 3_600_000);
  expect(await page.locator('.wx-stale .wx-alert').innerText()).toContain('Out of date');
  expect(await page.locator('.wx-warnings li').count()).toBe(0);
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, 'stale.png') });
});
