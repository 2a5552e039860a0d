import { meteoAlarm } from './alerts/meteoalarm';
import { cqc } from './home/cqc';
import { homeAssistant } from './home/home-assistant';
import { smartThings } from './home/smartthings';
import type { Provider } from './tools/provider';
import { SERVICES } from './services';
import { metar } from './standards/metar';
import { wmo4677 } from './standards/wmo-4677';
import { wmo4680 } from './standards/wmo-4680';
import { rtl433 } from './stations/rtl-433';
import { ambientWeather, ecowitt, wunderground } from './stations/uploads';
import { weewx } from './stations/weewx';

/** Payloads are offered to each in turn, and the first to recognise one reads it. */
export const PROVIDERS: readonly Provider[] = [
  ...SERVICES,
  meteoAlarm,
  homeAssistant,
  cqc,
  smartThings,
  metar,
  wmo4677,
  wmo4680,
  ecowitt,
  ambientWeather,
  wunderground,
  weewx,
  rtl433,
];
