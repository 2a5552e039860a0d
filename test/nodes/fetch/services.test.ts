import { expect, test } from 'vitest';
import { parse, summarize } from '../../../src';
import { DAY, HOUR } from '../../../src/model/time';
import { toCard } from '../../../src/targets/card';
import { startServices } from '../../support/services';
import { nwsObservation } from '../../support/services/nws';
import { BERLIN, DENVER, pass, start } from './support';

async function reportOf(...args) {
  const { out, errors } = await start(...args);
  expect([out.length, errors()]).toEqual([1, []]);
  expect(parse(out[0].weather).val).toBe(out[0].weather);
  expect(out[0].weather.warnings).toEqual([]);
  return out[0].weather;
}

function rainOfPastDay(report) {
  const to = Math.floor(Date.now() / HOUR) * HOUR;
  const hours = report.pastPrecipitation.filter((hour) => Date.parse(hour.from) >= to - DAY);
  return hours.reduce((sum, { amount }) => sum + amount, 0);
}

test("Open-Meteo gives the present, hours, days, a nowcast and the past day's rain", async () => {
  const report = await reportOf(['open-meteo'], {}, { services: await startServices({ code: 61 }) });
  expect(report).toMatchObject({
    source: 'open-meteo@fetch',
    code: 'light_rain',
    temperature: 14,
    windSpeed: 5,
  });
  expect(report.forecast).toMatchObject({ daily: { length: 7 }, hourly: { length: 168 } });
  expect(report.forecast.minutely[0].precipitationRate).toBe(12);
  expect(rainOfPastDay(report)).toBe(72);
});

test("MET Norway's nowcast is the present, and its forecast fills the gaps", async () => {
  const report = await reportOf(['met-norway']);
  expect(report).toMatchObject({
    temperature: 15,
    pressure: 1005,
    isForecast: false,
    alerts: [{ event: 'Gale' }],
  });
  expect(report.forecast.minutely.at(-1).precipitationRate).toBe(2);
  expect(report.forecast.daily.length).toBeGreaterThan(3);
});

test('MET Norway is asked only for its forecast elsewhere, once in three hours, and still answers each interval', async () => {
  const { out, paths } = await start(['met-norway'], DENVER);
  await pass(175);
  expect(paths()).toEqual(['/weatherapi/locationforecast/2.0/complete']);
  expect(out.length).toBeGreaterThan(14);
  expect(out.at(-1).weather).toMatchObject({ temperature: 16, isForecast: true, alertsTime: null });
  expect(Date.now() - Date.parse(out.at(-1).weather.time)).toBeLessThan(1.25 * HOUR);
});

test("Bright Sky gives its observation, the past day's rain and alerts", async () => {
  const report = await reportOf(['bright-sky'], BERLIN);
  expect(report).toMatchObject({
    code: 'fog',
    temperature: 3,
    flags: { severe: true },
    alerts: [{ event: 'black ice' }],
  });
  expect(report.forecast.daily.length).toBeGreaterThan(6);
  expect(rainOfPastDay(report)).toBe(12);
});

test("the NWS's links lead to an observation, hours, days and alerts", async () => {
  const report = await reportOf(['nws'], DENVER);
  expect(report).toMatchObject({
    source: 'nws@fetch',
    code: 'light_snow',
    temperature: -2,
    flags: { severe: false },
  });
  expect(report.alerts).toMatchObject([{ event: 'Flood Watch' }]);
  expect([report.forecast.hourly.length, report.forecast.daily[1].code]).toEqual([156, 'clear']);
});

test.each([
  ['is hours old', { KAAA: ['Rain', 9, 200] }, { code: 'fog', temperature: -1 }],
  ['has no condition', { KAAA: ['', 9] }, { code: 'fog', temperature: 9 }],
  ['has nothing', { KAAA: ['', null] }, { code: 'fog', temperature: -1 }],
  ['has none, nor has the next', { KAAA: ['', 9], KBBB: ['', 8] }, { text: 'Mostly cloudy', temperature: 9 }],
  [
    'and the next are old',
    { KAAA: ['Rain', 9, 200], KBBB: ['Rain', 8, 200] },
    { temperature: 10, isForecast: true },
  ],
])("the NWS's nearest observation %s", async (_, stations, expected) => {
  const services = await startServices();
  for (const [id, values] of Object.entries(stations))
    services.faults[id] = (answer) => answer(200, nwsObservation(...values));
  expect(await reportOf(['nws'], DENVER, { services })).toMatchObject(expected);
});

test('each airport is a source, and needs no place', async () => {
  const airports = ['eddm', 'ENBR', 'EDDM'].map((station) => ({ id: 'metar', station }));
  const { out } = await start(airports, { latitude: '', longitude: '' });
  expect(out.map(({ weather }) => `${weather.source} ${weather.temperature}`).sort()).toEqual([
    'metar/EDDM@fetch 7',
    'metar/ENBR@fetch 7',
  ]);
});

test.each([
  ['open-meteo', 72],
  ['bright-sky', 12],
])("a day's window has the past day's rain of %s at once, and counts it once", async (id, amount) => {
  const others = [{ id: 'day', type: 'weather-average', windowMinutes: 1440, wires: [['out']] }];
  const services = await startServices({ code: 61 });
  const { out } = await start([id], { ...BERLIN, wires: [['day']] }, { services, others });
  expect(out[0].weather.precipitation).toBeCloseTo(amount, 0);
  await pass(120);
  expect(out.at(-1).weather.precipitation).toSatisfy((sum) => sum <= amount && sum >= (amount * 23) / 24);
});

test('the credits reach the card through a Summary', async () => {
  const { out } = await start(['open-meteo', 'met-norway']);
  const summary = summarize(
    out.map(({ weather }) => weather),
    { to: new Date() },
  ).val;
  expect(
    toCard(summary)
      .credits.map(({ text }) => text)
      .sort(),
  ).toEqual(['MET Norway (CC BY 4.0)', 'Open-Meteo.com (CC BY 4.0)']);
});

test('the contact goes only to the services that want it', async () => {
  const { services } = await start(['open-meteo', 'met-norway', 'nws'], DENVER);
  const told = services.requests.filter(({ headers }) => headers['user-agent'].endsWith(' me@example.org'));
  expect(services.requests.filter((request) => !told.includes(request))).toMatchObject([
    { path: '/v1/forecast' },
  ]);
});

test.each([
  [['open-meteo', 'met-norway', { id: 'metar', station: 'ENBR' }], {}, 304],
  [['bright-sky'], BERLIN, 200],
  [['nws'], DENVER, 200],
])('hours of inputs and deploys break no rule of %j', async (chosen, place, status) => {
  const node = await start(chosen, place);
  for (let step = 0; step < 20; step++) {
    await pass(4.5);
    await node.ask();
    await node.ask();
    expect(node.errors()).toEqual([]);
    if (step % 4 === 0) await node.redeploy();
  }
  expect(node.services.requests.slice(10).map((request) => request.status)).toContain(status);
  expect(node.services.breaches).toEqual([]);
});
