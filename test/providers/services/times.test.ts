import { describe, expect, it } from 'vitest';
import { cqc, dwd, entity } from '../fixtures';
import { brightSkyCurrent } from './replies/bright-sky';
import { openMeteo } from './replies/open-meteo';
import { owmCurrent, owmNodePayload } from './replies/openweathermap';
import { column, read } from './support';

const time = '10.03.2026 kl. 10';

describe('an observation whose time cannot be read', () => {
  it.each(
    Object.entries({
      'Open-Meteo': { ...openMeteo, current: { ...openMeteo.current, time }, hourly: null, daily: null },
      'Bright Sky': brightSkyCurrent({ timestamp: time }),
      OpenWeatherMap: { ...owmCurrent, dt: time },
      'the OpenWeatherMap node': { payload: owmNodePayload, time },
      'the DWD node': { ...dwd, forecast_dt: time },
      AccuWeather: [{ EpochTime: time, WeatherIcon: 1 }],
      NWS: { properties: { timestamp: time, textDescription: 'Clear' } },
      'Pirate Weather': { currently: { time, icon: 'rain' } },
      Tempest: { current_conditions: { time, air_temperature: 4 } },
      'Tomorrow.io': { data: { time, values: { weatherCode: 1000 } } },
      'Visual Crossing': { queryCost: 1, currentConditions: { datetimeEpoch: time, icon: 'rain' } },
      WeatherAPI: { location: { tz_id: 'UTC' }, current: { last_updated_epoch: time, temp_c: 4 } },
      WeatherKit: { currentWeather: { asOf: time, conditionCode: 'Rain' } },
      'wttr.in': { current_condition: [{ observation_time: time, weatherCode: '113' }] },
      'Home Assistant': { ...entity, last_updated: time },
      CQC: { 'WEATH#CurAsOf': time, 'WEATH#CurTemp': cqc['Sky.WEATH#CurTemp'] },
      SmartThings: { deviceEvents: [{ capability: 'x', attribute: 'humidity', value: 50, timestamp: time }] },
    }),
  )('is refused from %s', (_, message) => {
    expect(() => read(message)).toThrow('The time in the message cannot be read');
  });

  it('gives way to the forecast, with a warning', () => {
    expect(read({ ...openMeteo, current: { ...openMeteo.current, time } })).toMatchObject({
      temperature: null,
      humidity: 80,
      warnings: [expect.stringContaining('current weather was left out')],
    });
  });
});

it.each(['hourly', 'daily'])('leaves out a %s entry whose time cannot be read, with a warning', (block) => {
  const whole = read(openMeteo).forecast[block];
  const report = read({
    ...openMeteo,
    [block]: { ...openMeteo[block], time: openMeteo[block].time.with(-1, time) },
  });
  expect(column(report.forecast[block], 'time')).toEqual(column(whole, 'time').slice(0, -1));
  expect(report.warnings).toEqual([expect.stringContaining('its time cannot be read')]);
});
