import { meteoAlarm } from './alerts/meteoalarm';
import { cqc } from './home/cqc';
import { espHome } from './home/esphome';
import { homeAssistant } from './home/home-assistant';
import { homeAssistantSensor } from './home/home-assistant-sensor';
import { homematic } from './home/homematic';
import { knx } from './home/knx';
import { openHab } from './home/openhab';
import { smartThings } from './home/smartthings';
import type { Provider } from './tools/provider';
import { SERVICES } from './services';
import { metar } from './standards/metar';
import { wmo4677 } from './standards/wmo-4677';
import { wmo4680 } from './standards/wmo-4680';
import { STATIONS } from './stations';

/** Payloads are offered to each in turn, and the first to recognise one reads it. */
export const PROVIDERS: readonly Provider[] = [
  ...SERVICES,
  meteoAlarm,
  homeAssistant,
  homeAssistantSensor,
  homematic,
  knx,
  openHab,
  espHome,
  cqc,
  smartThings,
  metar,
  wmo4677,
  wmo4680,
  ...STATIONS,
];
