import { DAY, HOUR, MINUTE, toIso } from '../../../src/model/time';
import { fallen, floor, isNear, timesFrom } from './tools';

const sources = [
  { id: 1, observation_type: 'current' },
  { id: 2, observation_type: 'forecast' },
];

const utc = (text) => Date.parse(text.includes('T') ? `${text}Z` : text);
const skyOf = (amount) =>
  amount ? { icon: 'rain', condition: 'rain' } : { icon: 'cloudy', condition: 'dry' };

/** Fog at 3 °C now, after 0.5 mm in each past hour. The forecast is clear, at 5 °C. */
export function brightSky({ path, query, weather: { shower }, answer, breach }) {
  if (!['/current_weather', '/weather', '/alerts'].includes(path)) return false;
  if (!query.has('lat') || !query.has('lon')) return breach('no position', 422);
  if (!isNear(query, 51, 10.5, 4.5)) return answer(404, { detail: 'No sources match your criteria' });
  const now = Date.now();
  if (path === '/current_weather') {
    const time = floor(now, 30 * MINUTE);
    const weather = { source_id: 1, timestamp: toIso(time), icon: 'fog', condition: 'fog', temperature: 3 };
    if (shower) {
      for (const minutes of [10, 30, 60])
        weather[`precipitation_${minutes}`] = fallen(shower, time, minutes * MINUTE);
      Object.assign(weather, skyOf(weather.precipitation_10));
    }
    return answer(200, { sources, weather });
  }
  if (path === '/alerts') {
    const alert = {
      event_en: 'black ice',
      event_de: 'GLATTEIS',
      severity: 'severe',
      status: 'actual',
      onset: toIso(now - HOUR),
      expires: null,
    };
    return answer(200, { alerts: [alert], location: { warn_cell_id: 1 } });
  }
  if (!query.has('date')) return breach('no date', 422);
  const first = utc(query.get('date'));
  const last = query.has('last_date') ? utc(query.get('last_date')) : first + DAY;
  const weather = timesFrom(first, (last - first) / HOUR + 1).map((time) => ({
    timestamp: toIso(time),
    ...(time <= now
      ? { source_id: 1, icon: 'rain', temperature: 4, precipitation: 0.5 }
      : { source_id: 2, icon: 'clear-day', temperature: 5, precipitation: 0 }),
    ...(shower && { precipitation: fallen(shower, time, HOUR), ...skyOf(fallen(shower, time, HOUR)) }),
  }));
  return answer(200, { sources, weather });
}
