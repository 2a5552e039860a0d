import { MINUTE } from '../../../src/model/time';
import type { Household } from '../support/household';
import { everything } from './weather';

const SENSOR = 'sensor.garden_weather';
/** Home Assistant would make 49 of this, if it took it for a template. */
const EVENT = 'Gale {{ 7 * 7 }}';

export async function alertsAndTheNowcastAppear({ home, nodeRed }: Household) {
  const { forecast, time } = everything();
  const soon = new Date(Date.parse(time) + 15 * MINUTE).toISOString();
  const alerts = [
    { event: EVENT, severity: 'severe', from: time, to: null },
    { event: 'Frost', severity: 'minor', from: soon, to: null },
  ];
  const minutely = [
    { time, precipitationRate: 0 },
    { time: soon, precipitationRate: 2.5 },
  ];
  await nodeRed.inject('garden', { weather: everything({ alerts, forecast: { ...forecast, minutely } }) });
  await home.until(`${SENSOR}_alert_count`, 2);
  await home.until(`${SENSOR}_alert`, EVENT, { alerts });
  await home.until(`${SENSOR}_forecast_minutely`, 2, {
    forecast: [{ precipitation_rate: 0 }, { datetime: soon, precipitation_rate: 2.5 }],
  });

  await nodeRed.inject('garden', { weather: everything({ alerts: [] }) });
  await home.until(`${SENSOR}_alert`, 'none', { alerts: [] });
  await nodeRed.inject('garden', { weather: everything({ alerts: [], alertsTime: null }) });
  await home.until(`${SENSOR}_alert`, 'unknown');
  await nodeRed.inject('garden', { weather: everything() });
}
