import type { MeasurementName } from '../../model/measurements';
import type { Name, SensorSubject } from './names';

/** A measurement; `wet` for a rain sensor's on and off; `unspecifiedRain` for an amount that could be of any kind. */
export type NamedField = MeasurementName | 'wet' | 'unspecifiedRain';

/** The fields that a name may mean, likeliest first. The unit and the value choose between them. */
export function fieldsOf({ concepts }: Name, subject: SensorSubject): readonly NamedField[] {
  const has = concepts.has.bind(concepts);
  if (has('other')) return [];
  if (subject === 'wind' && has('peak'))
    return has('today') || has('gust') || has('direction') ? [] : ['windGust'];
  if (has('peak') || (subject !== 'rain' && (has('today') || has('total') || has('state')))) return [];
  switch (subject) {
    case 'temperature':
      return [has('dew') ? 'dewPoint' : has('feels') ? 'apparentTemperature' : 'temperature'];
    case 'humidity':
      return has('absolute') ? [] : ['humidity'];
    case 'pressure':
      // A sensor measures the pressure where it hangs, unless it says otherwise.
      return [(has('seaLevel') || has('barometer')) && !has('absolute') ? 'pressure' : 'stationPressure'];
    case 'wind':
      if (has('direction')) return has('gust') ? [] : ['windBearing'];
      return [has('gust') ? 'windGust' : 'windSpeed'];
    case 'rain':
      if (has('rate')) return ['precipitationRate'];
      if (has('today')) return ['precipitationToday'];
      if (has('total')) return ['precipitationTotal'];
      if (has('wet') || has('state')) return ['wet'];
      return has('instrument')
        ? ['wet', 'unspecifiedRain', 'precipitationRate']
        : ['unspecifiedRain', 'wet', 'precipitationRate'];
    case 'light':
      return ['illuminance', 'solarRadiation'];
    case 'radiation':
      return has('direction') ? [] : ['solarRadiation', 'illuminance'];
    case 'uv':
      return has('rate') ? [] : ['uvIndex'];
    case 'lightning':
      return has('distance') ? ['lightningDistance'] : [];
    default:
      return [subject];
  }
}

/** No room has these, so they are weather wherever the device is said to hang. */
export function isOnlyOutdoors(field: string): boolean {
  return /^(?:wind|precipitation|wet|unspecifiedRain|flags|lightning|solar)/.test(field);
}
