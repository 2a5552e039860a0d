/** ecowitt2mqtt sends an upload's names less their units, in either system. */
import { fieldReader, type Units } from '../tools/field-map';
import { measure, numberOf, pressureUnitOf } from '../tools/numbers';
import type { Provider } from '../tools/provider';
import { timeOf } from '../tools/times';
import { bySetting, systemOfPressure } from '../tools/units';
import { isFields } from '../tools/values';
import { rainOf } from './gauges';
import { isRecentStrike } from './lightning';

const readValues = fieldReader({
  temperature: 'temp',
  apparentTemperature: 'feelslike',
  dewPoint: 'dewpoint',
  humidity: 'humidity',
  windSpeed: 'windspeed',
  windGust: 'windgust',
  windBearing: 'winddir',
  solarRadiation: 'solarradiation',
  uvIndex: 'uv',
  lightningDistance: 'lightning',
});

const GAUGES = [
  fieldReader({
    precipitationRate: 'rainrate',
    precipitationToday: 'dailyrain',
    precipitation: 'monthlyrain',
    precipitationTotal: ['totalrain', 'yearlyrain'],
  }),
  fieldReader({
    precipitationRate: 'rrain_piezo',
    precipitationToday: 'drain_piezo',
    precipitation: 'mrain_piezo',
    precipitationTotal: 'yrain_piezo',
  }),
];

const IMPERIAL: Units = { temperature: '°F', speed: 'mph', depth: 'in', rate: 'in/h', range: 'mi' };
const SYSTEMS = { metric: { speed: 'km/h' }, imperial: IMPERIAL } as const;
const IDENTIFYING_KEYS = ['baromrel', 'baromabs', 'tempin'];

export const ecowitt2mqtt: Provider = {
  id: 'ecowitt2mqtt',
  name: 'ecowitt2mqtt',
  read(payload, context) {
    if (!isFields(payload) || !IDENTIFYING_KEYS.some((key) => numberOf(payload[key]) !== null)) return null;
    const { baromrel, baromabs } = payload;
    const convert = bySetting(SYSTEMS, context, systemOfPressure(baromrel ?? baromabs) ?? context.units);
    const values = readValues(payload, convert);
    if (!isRecentStrike(timeOf(payload.lightning_time), context.now)) delete values.lightningDistance;
    const current = {
      ...values,
      ...rainOf(
        GAUGES.map((readGauge) => readGauge(payload, convert)),
        payload.srain_piezo,
      ),
      pressure: measure(baromrel, 'pressure', pressureUnitOf(baromrel)),
      stationPressure: measure(baromabs, 'pressure', pressureUnitOf(baromabs)),
    };
    return { current };
  },
};
