import { providerIdIn } from './source-name';

/** What must be shown beside a service's data, with a link. */
export interface Credit {
  readonly text: string;
  readonly url: string;
}

/** By the id of the provider. */
const CREDITS = new Map<string, Credit>([
  ['open-meteo', { text: 'Open-Meteo.com (CC BY 4.0)', url: 'https://open-meteo.com/' }],
  ['met-norway', { text: 'MET Norway (CC BY 4.0)', url: 'https://api.met.no/doc/License' }],
  [
    'bright-sky',
    { text: 'Deutscher Wetterdienst, via Bright Sky (CC BY 4.0)', url: 'https://www.dwd.de/copyright' },
  ],
  ['nws', { text: 'US National Weather Service', url: 'https://www.weather.gov/' }],
  ['metar', { text: 'aviationweather.gov', url: 'https://aviationweather.gov/' }],
]);

/**
 * Each credit once. A source is known by its automatic name, `provider/station@node`, or by a name such as
 * "MET Norway" that the user gave it.
 */
export function creditsOf(sources: readonly string[]): Credit[] {
  const ids = new Set(sources.map((source) => providerIdIn(source).toLowerCase().replaceAll(' ', '-')));
  return [...ids].flatMap((id) => CREDITS.get(id) ?? []).map((credit) => ({ ...credit }));
}
