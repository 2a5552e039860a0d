import { MEASUREMENTS, type MeasurementName } from '../../model/measurements';
import { type Quantity, type Unit, unitIn, unitsOf } from '../../model/units';
import { codeTable } from '../tools/code-table';
import { inUnits } from '../tools/field-map';
import { pressureUnitOf, unitNamed } from '../tools/numbers';
import type { Entry, Provider, ReadContext, Reading } from '../tools/provider';
import { fromOneSender, Ignored } from '../tools/senders';
import * as m from '../tools/meanings';
import { statedTime } from '../tools/times';
import { type Fields, fieldsAt, isFields, rowsAt, textOf, valueAt } from '../tools/values';

const ATTRIBUTES = new Map<unknown, MeasurementName>([
  ['temperature', 'temperature'],
  ['dewpoint', 'dewPoint'],
  ['humidity', 'humidity'],
  ['atmosphericPressure', 'pressure'],
  ['windspeed', 'windSpeed'],
  ['precipitationLevel', 'precipitation'],
  ['precipitationRate', 'precipitationRate'],
  ['illuminance', 'illuminance'],
  ['ultravioletIndex', 'uvIndex'],
  ['fineDustLevel', 'pm25'],
  ['dustLevel', 'pm10'],
]);

const INTENSITY = 'precipitationIntensity';
const intensities = codeTable({
  none: {},
  possiblePrecipitation: m.chance(m.RAIN),
  light: m.light(m.RAIN),
  moderate: m.RAIN,
  heavy: m.heavy(m.RAIN),
  violent: m.violent(m.RAIN),
});

/** From one event, a list of them, a SmartApp's webhook, ST Schema, or a device's status. */
function eventsIn(payload: unknown): Fields[] {
  const list = valueAt(payload, 'deviceEvents') ?? valueAt(payload, 'eventData', 'events') ?? payload;
  const events = [
    ...rowsAt([list].flat()).map((row) => (isFields(row.deviceEvent) ? { ...row, ...row.deviceEvent } : row)),
    ...rowsAt(payload, 'deviceState').flatMap(({ externalDeviceId, states }) =>
      rowsAt(states).map((state) => ({ ...state, deviceId: externalDeviceId })),
    ),
    ...Object.values(fieldsAt(payload, 'components', 'main')).flatMap((capability) =>
      Object.entries(fieldsAt(capability)).map(([attribute, state]) => ({ ...fieldsAt(state), attribute })),
    ),
  ];
  return events.filter((event: Fields) => typeof event.attribute === 'string' && 'value' in event);
}

/** A webhook's events name no unit, and a temperature then follows the location's scale. */
function unitOf({ value, unit }: Fields, quantity: Quantity, { units }: ReadContext): Unit | null {
  if (unit) return unitNamed(quantity, unit);
  if (quantity === 'pressure') return pressureUnitOf(value);
  const hasDefault = quantity !== 'temperature' && quantity !== 'depth' && quantity !== 'rate';
  return hasDefault ? unitsOf(quantity)[0]! : units && unitIn(units, quantity);
}

function read(payload: unknown, context: ReadContext): Reading | null {
  const all = eventsIn(payload);
  if (all.length === 0) return null;
  const ofWeather = all.filter(({ attribute }) => ATTRIBUTES.has(attribute) || attribute === INTENSITY);
  if (ofWeather.length === 0) throw new Ignored('The SmartThings event is not about weather.');
  const events = fromOneSender(ofWeather, ({ deviceId }) => textOf(deviceId), context);
  // Drivers differ on whether the level is that of the hour or the day.
  const current: Entry = { precipitationMinutes: 0 };
  for (const event of events) {
    const time = statedTime(event.timestamp ?? event.eventTime);
    if (time !== null) current.time = Math.max(time, current.time ?? 0);
    const name = ATTRIBUTES.get(event.attribute);
    if (name) {
      const { quantity } = MEASUREMENTS[name];
      current[name] = inUnits({ [quantity]: unitOf(event, quantity, context) }, context)(
        event.value,
        quantity,
        name,
      );
    } else {
      current.weather = context.code(intensities, event.value);
      if (event.value === 'none') current.precipitationRate ??= 0;
    }
  }
  return { current, station: textOf(events[0].deviceId) };
}

export const smartThings: Provider = { id: 'smartthings', name: 'SmartThings', read };
