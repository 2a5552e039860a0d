import { describe, expect, test } from 'vitest';
import { at, averager, iso, sample, summaryOver } from '../support/samples';

/** A station's Report. `minutes` dates the fields that are older than it. */
function station(minute, fields, minutes = {}) {
  const fieldTimes = Object.fromEntries(Object.entries(minutes).map(([name, time]) => [name, iso(time)]));
  return { ...sample(minute, { condition: 'unknown', ...fields }, 'garden'), fieldTimes };
}

const services = (minute) => [
  sample(minute, { temperature: 14, windSpeed: 4, windGust: 12 }, 'one'),
  sample(minute, { temperature: 16, windSpeed: 6 }, 'two'),
];

describe('a station', () => {
  test('goes before the services, which fill in the rest', () => {
    expect(summaryOver(30, [station(0, { temperature: 10, windGust: 5 }), ...services(0)])).toMatchObject({
      temperature: 10,
      windGust: 5,
      windSpeed: 5,
      fieldSources: { temperature: ['garden'], windSpeed: ['one', 'two'] },
      spread: { temperature: 6, windSpeed: 2, windGust: 7 },
    });
  });

  test('that measures rain is not outvoted, but a dry one has one vote like any other', () => {
    const codeOf = (own, others) =>
      summaryOver(30, [station(0, { condition: own }), sample(0, others, 'one'), sample(0, others, 'two')])
        .code;
    expect([codeOf('light rain', 'clear'), codeOf('clear', 'light rain')]).toEqual([
      'light_rain',
      'light_rain',
    ]);
  });

  test('ends a field with a null, and the services stand in', () => {
    const reports = [
      station(0, { temperature: 10, windSpeed: 20, windBearing: 90 }),
      station(30, { humidity: 50 }),
    ];
    expect(summaryOver(30, reports)).toMatchObject({
      temperature: null,
      windBearing: null,
      flags: { windy: null },
    });
    expect(summaryOver(30, [...reports, ...services(0)]).temperature).toBe(15);
  });

  test('a field that has ended stays so after a restart', () => {
    const running = averager();
    for (const report of [station(0, { temperature: 10 }), station(5, { humidity: 50 })])
      running.receive('', report, Date.parse(report.time));
    const restored = averager();
    restored.restore(JSON.parse(JSON.stringify(running.save())));
    expect(restored.flush(null, at(6))[0].result).toMatchObject({ temperature: null, humidity: 50 });
  });

  test('a live sensor does not keep a dead one fresh', () => {
    const report = station(30, { temperature: 10, windSpeed: 20 }, { windSpeed: 0, windy: 0 });
    expect(summaryOver(30, [report], { maxAgeMinutes: 20 })).toMatchObject({
      temperature: 10,
      windSpeed: null,
      flags: { windy: null },
    });
  });

  test('that knows nothing is not fresh', () => {
    const { sources } = summaryOver(30, [station(0, { temperature: 10 }), station(20, {})]);
    expect(sources).toMatchObject([{ fresh: false }]);
  });

  test('has no say on a sky that it can no longer tell, and one wet minute is one minute', () => {
    const dark = station(20, { temperature: 9 });
    expect(summaryOver(30, [station(0, { condition: 'clear' }), dark]).code).toBe('unknown');
    const night = [station(0, { temperature: 9 }), station(19, { condition: 'light rain' }), dark];
    expect(summaryOver(30, night)).toMatchObject({ code: 'unknown', worst: 'light_rain' });
  });
});

test("pressure at a station's height is used only where none is at sea level", () => {
  const high = sample(0, { pressure: 955, stationPressure: 955 }, 'hill');
  expect(summaryOver(30, [high])).toMatchObject({ pressure: 955, stationPressure: 955 });
  expect(summaryOver(30, [high, sample(0, { pressure: 1013 })])).toMatchObject({
    pressure: 1013,
    stationPressure: 955,
  });
});

test('lightning is the nearest strike, and is over after a quarter of an hour', () => {
  const strikes = [sample(0, { lightningDistance: 4 }), sample(5, { lightningDistance: 12 })];
  expect(summaryOver(10, strikes)).toMatchObject({ lightningDistance: 4, flags: { thunder: true } });
  expect(summaryOver(21, strikes)).toMatchObject({ lightningDistance: null, flags: { thunder: null } });
});
