import type { Provider } from '../tools/provider';
import { davis } from './davis';
import { ecowittCloud, ecowittGateway } from './ecowitt-api';
import { ecowitt2mqtt } from './ecowitt2mqtt';
import { netatmo } from './netatmo';
import { rtl433 } from './rtl-433';
import { tasmota } from './tasmota';
import { ambientWeather, ecowitt, wunderground } from './uploads';
import { weatherflow2mqtt } from './weatherflow2mqtt';
import { weewx } from './weewx';
import { wundergroundPws } from './wunderground-pws';

export const STATIONS: readonly Provider[] = [
  ecowitt,
  ambientWeather,
  wunderground,
  wundergroundPws,
  ecowitt2mqtt,
  ecowittGateway,
  ecowittCloud,
  davis,
  netatmo,
  weatherflow2mqtt,
  tasmota,
  weewx,
  rtl433,
];
