import { HOUR } from '../../../src/model/time';
import { fullSummary, reportOf } from '../../support/published';

const DAYS = ['light rain', 'partly cloudy', 'sunny', 'cloudy', 'thunderstorm', 'sunny', 'partly cloudy'];

/** A Summary in which everything is known, with days that differ. */
export function everything(fields = {}) {
  const summary = fullSummary(new Date(Date.now()).toISOString());
  const daily = summary.forecast.daily.map((day, index) => {
    const { condition, code } = reportOf(DAYS[index]);
    return { ...day, condition, code, high: 21 + index, low: 11 + index };
  });
  const { time } = summary;
  const minutely = [{ time, precipitationRate: 0.1 }];
  return {
    ...summary,
    flags: { ...summary.flags, sunny: false },
    forecast: { ...summary.forecast, daily, minutely },
    expires: new Date(Date.now() + 2 * HOUR).toISOString(),
    alerts: [{ event: 'Gale warning', severity: 'severe', from: time, to: null }],
    alertsTime: time,
    solarRadiation: 90,
    stationPressure: 1002,
    lightningDistance: 30,
    low: 19,
    high: 21,
    ...fields,
  };
}
