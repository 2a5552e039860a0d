import { MINUTE, toIso } from '../../../src/model/time';
import { isAnonymous, unknownIn } from './tools';

/** It knows two airports, where it drizzles at 7 °C. */
export function aviationWeather() {
  const askedAt = new Map();
  return ({ path, query, headers, answer, breach }) => {
    if (path !== '/api/data/metar') return false;
    const icaoId = query.get('ids');
    if (isAnonymous(headers)) return breach('no User-Agent', 403);
    if (unknownIn(query, ['ids', 'format'])) return breach('an unknown parameter');
    if (Date.now() - askedAt.get(icaoId) < MINUTE) return breach('asked twice in a minute', 429);
    askedAt.set(icaoId, Date.now());
    if (!['EDDM', 'ENBR'].includes(icaoId)) return answer(204);
    const time = toIso(Date.now() - 10 * MINUTE)
      .slice(8, 16)
      .replaceAll(/\D/g, '');
    const rawOb = `METAR ${icaoId} ${time}Z 24008KT 6000 -DZ OVC008 07/06 Q1012`;
    return answer(200, query.get('format') === 'json' ? [{ icaoId, rawOb, lat: 48.35, lon: 11.79 }] : rawOb, {
      'cache-control': 'max-age=60',
    });
  };
}
