import type { Quantity, Unit } from '../../../model/units';
import { type Convert, fieldReader, inUnits } from '../../tools/field-map';
import { measure, pressureUnitOf, unitNamed } from '../../tools/numbers';
import type { ReadContext } from '../../tools/provider';
import type { Fields } from '../../tools/values';

/** An entity's attributes and a forecast's entries share these names. */
export const readValues = fieldReader({
  temperature: 'temperature',
  low: 'templow',
  apparentTemperature: 'apparent_temperature',
  dewPoint: 'dew_point',
  humidity: 'humidity',
  cloudCover: 'cloud_coverage',
  precipitationProbability: 'precipitation_probability',
  pressure: 'pressure',
  windSpeed: 'wind_speed',
  windGust: 'wind_gust_speed',
  windBearing: 'wind_bearing',
  precipitation: 'precipitation',
  visibility: 'visibility',
  uvIndex: 'uv_index',
});

/** By the entity's own units; where it names none, by Home Assistant's defaults for the `units` setting. */
export function converterFor(attributes: Fields, context: ReadContext): Convert {
  function unit<Of extends Quantity>(
    quantity: Of,
    key: string,
    metric: Unit<Of>,
    imperial: Unit<Of>,
  ): Unit<Of> | null {
    const named = attributes[`${key}_unit`];
    return named ? unitNamed(quantity, named) : context.units && { metric, imperial }[context.units];
  }
  const convert = inUnits(
    {
      temperature: unit('temperature', 'temperature', '°C', '°F'),
      speed: unit('speed', 'wind_speed', 'km/h', 'mph'),
      depth: unit('depth', 'precipitation', 'mm', 'in'),
      distance: unit('distance', 'visibility', 'km', 'mi'),
    },
    context,
  );
  const pressureUnit = unitNamed('pressure', attributes.pressure_unit);
  return (raw, quantity, path) => {
    if (quantity === 'pressure') return measure(raw, quantity, pressureUnit ?? pressureUnitOf(raw));
    return convert(raw, quantity, path);
  };
}
