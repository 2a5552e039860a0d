import { expect } from 'vitest';
import { HOUR } from '../../../src/model/time';
import { reportOf } from '../../support/published';
import { eventually } from '../../system/support';
import type { Household } from '../support/household';

export async function absenceShows({ home, nodeRed, clock, remove }: Household) {
  // The YAML for older releases cannot make the entity unavailable.
  const withoutWeather = home.release.startsWith('2025') ? 'unknown' : 'unavailable';
  async function sendFog() {
    await nodeRed.inject('garden', {
      weather: reportOf('fog', { time: new Date(clock.now()).toISOString() }),
    });
    await home.until('weather.garden_weather', 'fog');
  }
  async function untilUnavailable() {
    await home.until('weather.garden_weather', withoutWeather);
    await eventually(async () => {
      const states = Object.values(await home.entities('garden_weather_')).map(({ state }) => state);
      expect(new Set(states)).toEqual(new Set(['unavailable']));
    });
  }

  await sendFog();
  clock.setTo(clock.now() + 3 * HOUR);
  await untilUnavailable();

  await sendFog();
  await nodeRed.kill();
  await untilUnavailable();
  await nodeRed.start();
  await home.until('weather.garden_weather', 'fog');

  await remove('garden');
  await eventually(async () => {
    expect(await home.entities('garden_weather_')).toEqual({});
    const devices = await home.deviceNames();
    expect(devices).toContain('Direct weather');
    expect(devices).not.toContain('Garden weather');
  });
  await home.until('weather.garden_weather', withoutWeather);
}
