/** Tasmota's SENSOR telemetry: an object for each chip, and the units beside them. */
import { checkPlace } from '../sensors/places';
import { fieldReader, inUnits } from '../tools/field-map';
import { pressureUnitOf, measure, numberOf, unitNamed } from '../tools/numbers';
import type { Entry, Provider, ReadContext, Reading } from '../tools/provider';
import { Ignored, isWanted } from '../tools/senders';
import { deviceTimeOf } from '../tools/times';
import { type Fields, fieldsAt, isFields, textOf } from '../tools/values';

const readChip = fieldReader({
  temperature: 'Temperature',
  dewPoint: 'DewPoint',
  humidity: 'Humidity',
  pressure: 'SeaPressure',
  stationPressure: 'Pressure',
  illuminance: 'Illuminance',
  uvIndex: 'UvIndex',
  windSpeed: ['Speed.Avg', 'Speed.Act', 'SpeedAvg', 'Speed'],
  windGust: ['Speed.Max', 'SpeedMax'],
  windBearing: ['Dir.Deg', 'Degree'],
  pm10: 'PM10',
});
const readGauge = fieldReader({ precipitationRate: 'FlowRate', precipitationTotal: 'Total' });

/** The processor, the meter, the thermistor beside a relay, and chips that warm themselves or are for ovens. */
const NOT_WEATHER_CHIP =
  /^(?:ESP32|ENERGY|ANALOG|MAX\d|MHZ19|SCD\d|Thermostat|GPS|Flora|CHIRP|SeeSoil|DS3231)/i;
/** A strike with its distance, and a storm overhead. */
const STRIKE_EVENTS = new Set<unknown>([1, 4]);

function entryOf(name: string, chip: Fields, telemetry: Fields, context: ReadContext): Entry {
  if (name === 'AS3935')
    return STRIKE_EVENTS.has(chip.Event) ? { lightningDistance: numberOf(chip.Distance) } : {};
  if (/^RG-?15/.test(name)) return readGauge(chip);
  if (NOT_WEATHER_CHIP.test(name) || 'Moisture' in chip) return {};
  const { TempUnit = 'C', PressureUnit, SpeedUnit = 'km/h' } = telemetry;
  const units = {
    temperature: unitNamed('temperature', TempUnit),
    pressure: unitNamed('pressure', PressureUnit) ?? pressureUnitOf(chip.Pressure),
    speed: unitNamed('speed', SpeedUnit),
  };
  const entry: Entry = readChip(chip, inUnits(units, context));
  if ('PM2.5' in chip) entry.pm25 = measure(chip['PM2.5'], 'concentration', 'µg/m³');
  return entry;
}

/** As a Zigbee bridge, Tasmota sends one device's values under its address or its name. */
function readZigbee(received: Fields, context: ReadContext): Reading {
  const device = fieldsAt(Object.values(received)[0]);
  const station = textOf(device.Name ?? Object.keys(received)[0]);
  if (!isWanted([station, textOf(device.Device)], context))
    throw new Ignored('The device is not the sensorId that is set.');
  // Its illuminance is a logarithm, and not lux.
  const current = entryOf('', { ...device, Illuminance: null }, {}, context);
  if (Object.keys(current).length === 0) throw new Ignored('The Tasmota device sent no weather.');
  checkPlace(current, device, { topic: station, sensorIds: context.sensorIds });
  return { station, current };
}

function read(payload: unknown, context: ReadContext): Reading | null {
  if (!isFields(payload)) return null;
  if (isFields(payload.ZbReceived)) return readZigbee(payload.ZbReceived, context);
  const telemetry = fieldsAt(payload.StatusSNS ?? payload);
  if (typeof telemetry.Time !== 'string' || 'condition' in telemetry) return null;
  const chips = Object.entries(telemetry).filter((pair): pair is [string, Fields] => isFields(pair[1]));
  if (chips.length === 0) return null;
  const entries = chips.map(([name, chip]) => entryOf(name, chip, telemetry, context));
  // A thermometer with a hygrometer is in the air. One without may be a probe in anything.
  const ranked = entries.toSorted((a, b) => Number('humidity' in b) - Number('humidity' in a));
  const values = Object.assign({}, ...ranked.toReversed()) as Entry;
  if (Object.keys(values).length === 0) throw new Ignored('The Tasmota device sent no weather.');
  checkPlace(values, {}, context);
  return { current: { ...values, time: deviceTimeOf(telemetry.Time, context.now) } };
}

export const tasmota: Provider = { id: 'tasmota', name: 'Tasmota', read };
