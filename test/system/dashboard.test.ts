import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dayOf, forecastOf, hoursOn, reportOf } from '../targets/reports';
import { eventually, openPage, ROOT, startNodeRed } from './support';

const EXAMPLE = JSON.parse(readFileSync(join(ROOT, 'examples/Dashboard card.json'), 'utf8'));
const SCREENS = { desktop: { width: 1010, height: 832 }, phone: { width: 360, height: 1100 } };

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
].map(([traits, low, high, precipitationProbability], index) =>
  dayOf(`2026-05-${12 + index}`, traits, { low, high, precipitationProbability }),
);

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
      pressure: 1016,
      precipitationToday: 0.4,
    };
    const reports = [
      reportOf(traits, { ...shared, source: 'Forecast service', ...forecastOf({ daily: DAYS }) }),
      reportOf(traits.sky === 'partly-cloudy' ? sky('few-clouds') : traits, { ...shared, source: 'Airport' }),
      reportOf(null, { ...shared, source: 'Garden station', ...measured }),
    ];
    return reports.map((weather) => ({ weather }));
  });
}

async function openCard(nodeRed, viewport = SCREENS.desktop) {
  const page = await openPage(`${nodeRed.url}/dashboard/weather`, { viewport });
  await page.locator('.wx').waitFor();
  return page;
}

// With SCREENSHOTS set to a folder, the card is saved there at each width.
test.each(Object.entries(SCREENS))('shows a replayed day on a %s', async (screen, viewport) => {
  const flow = EXAMPLE.map((node) =>
    node.type === 'weather-average' ? { ...node, clock: 'message' } : node,
  );
  const nodeRed = await startNodeRed({ flow, dashboard: true });
  await nodeRed.inject('dashboard-input', ...madeUpDay());
  const page = await openCard(nodeRed, viewport);

  await eventually(async () => {
    expect(await page.locator('.wx-hours li').count()).toBe(24);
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
  ]);
  expect((await page.locator('.wx-sources b').allInnerTexts()).toSorted()).toEqual([
    'Airport',
    'Forecast service',
    'Garden station',
  ]);
  expect(await page.locator('.wx-alert').count()).toBe(0);

  const faults = await page.locator('.wx').evaluate(async (card) => {
    await Promise.all([...card.querySelectorAll('img')].map((image) => image.decode()));
    await document.fonts.ready;
    const edge = Math.min(card.getBoundingClientRect().right, window.innerWidth);
    return [...card.querySelectorAll('*')]
      .filter((part) => part.getBoundingClientRect().right > edge)
      .map((part) => part.outerHTML);
  });
  expect(faults, 'parts that overflow').toEqual([]);
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: join(process.env.SCREENSHOTS, `${screen}.png`) });
});

test('as imported, it waits, keeps feed text as text, and fades when the weather stops coming', async () => {
  const nodeRed = await startNodeRed({ flow: EXAMPLE, dashboard: true });
  const page = await openCard(nodeRed);
  expect(await page.locator('.wx').innerText()).toContain('Waiting');

  const source = '<img src=x> {{ 1 + 1 }}';
  await nodeRed.inject('dashboard-sample', {});
  await nodeRed.inject('dashboard-input', { payload: { source, temperature: 17 } });
  await eventually(async () => expect(await page.locator('.wx-sources b').allInnerTexts()).toContain(source));
  expect(await page.locator('.wx-text').innerText()).toBe('Partly cloudy');
  expect(await page.locator('.wx-stale').count()).toBe(0);

  await page.clock.setFixedTime(Date.now() + 3 * 3_600_000);
  expect(await page.locator('.wx-stale .wx-alert').innerText()).toContain('Out of date');
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, 'stale.png') });
});
