import type { Provider } from '../tools/provider';
import { accuWeather } from './accuweather';
import { bom } from './bom';
import { brightSky } from './bright-sky';
import { buienradar } from './buienradar';
import { dwdLocalWeather } from './dwd-local-weather';
import { environmentCanada } from './environment-canada';
import { googleWeather } from './google-weather';
import { metNorway } from './met-norway';
import { metOffice } from './met-office';
import { meteoFrance } from './meteo-france';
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
  bom,
  brightSky,
  buienradar,
  dwdLocalWeather,
  environmentCanada,
  googleWeather,
  metNorway,
  metOffice,
  meteoFrance,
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
