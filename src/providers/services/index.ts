import type { Provider } from '../tools/provider';
import { accuWeather } from './accuweather';
import { brightSky } from './bright-sky';
import { buienradar } from './buienradar';
import { dwdLocalWeather } from './dwd-local-weather';
import { googleWeather } from './google-weather';
import { metNorway } from './met-norway';
import { metOffice } from './met-office';
import { nws } from './nws';
import { openMeteo } from './open-meteo';
import { openWeatherMap } from './openweathermap';
import { pirateWeather } from './pirate-weather';
import { smhi } from './smhi';
import { tempest } from './tempest';
import { tomorrowIo } from './tomorrow-io';
import { visualCrossing } from './visual-crossing';
import { weatherCompany } from './weather-company';
import { weatherApi } from './weatherapi';
import { weatherbit } from './weatherbit';
import { weatherKit } from './weatherkit';
import { wttr } from './wttr';

export const SERVICES: readonly Provider[] = [
  accuWeather,
  brightSky,
  buienradar,
  dwdLocalWeather,
  googleWeather,
  metNorway,
  metOffice,
  nws,
  openMeteo,
  openWeatherMap,
  pirateWeather,
  smhi,
  tempest,
  tomorrowIo,
  visualCrossing,
  weatherCompany,
  weatherApi,
  weatherbit,
  weatherKit,
  wttr,
];
