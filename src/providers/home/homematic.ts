/** The messages of node-red-contrib-ccu. */
import { fieldReader } from '../tools/field-map';
import type { Entry, Provider } from '../tools/provider';
import { Ignored, isWanted } from '../tools/senders';
import { deviceTimeOf } from '../tools/times';
import { switchOf, textOf } from '../tools/values';

/** `ILLUMINATION` and `BRIGHTNESS` have no unit. */
const readValues = fieldReader({
  temperature: ['ACTUAL_TEMPERATURE', 'TEMPERATURE'],
  humidity: 'HUMIDITY',
  stationPressure: 'AIR_PRESSURE',
  windSpeed: { WIND_SPEED: 'km/h' },
  windBearing: ['WIND_DIR', 'WIND_DIRECTION'],
  precipitationTotal: 'RAIN_COUNTER',
});

/** Thermostats have the same datapoints, in channels of other types. */
const WEATHER_CHANNEL = /^(?:WEATHER|RAIN_?DETECT)/;
/** The older wall thermostats and room sensors call their channel WEATHER too. */
const ROOM_DEVICE = /^HM-(?:CC-TC|TC-IT|WDS\d+-TH-I)/;

export const homematic: Provider = {
  id: 'homematic',
  name: 'Homematic',
  readMessage({ payload, value, datapoint, channelType, device, deviceName, deviceType, ts }, context) {
    if (typeof datapoint !== 'string' || typeof channelType !== 'string') return null;
    if (typeof payload === 'object' || (value !== undefined && value !== payload)) return null;
    const station = textOf(device);
    if (!isWanted([station, textOf(deviceName)], context))
      throw new Ignored('The device is not the sensorId that is set.');
    const isWetBit = datapoint === 'RAINING' || (datapoint === 'STATE' && channelType.startsWith('RAIN'));
    const current: Entry = isWetBit
      ? { flags: { precipitating: switchOf(payload) } }
      : readValues({ [datapoint]: payload });
    const isWeather = WEATHER_CHANNEL.test(channelType) && !ROOM_DEVICE.test(textOf(deviceType) ?? '');
    if (!isWeather || Object.keys(current).length === 0)
      throw new Ignored('The datapoint is not outdoor weather.');
    return { station, current: { ...current, time: deviceTimeOf(ts, context.now) } };
  },
};
