import type { Provider } from '../provider';
import { openMeteo } from './open-meteo';
import { openWeatherMap } from './openweathermap';

export const SERVICES: readonly Provider[] = [openMeteo, openWeatherMap];
