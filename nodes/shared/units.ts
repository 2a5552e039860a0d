import { UNIT_OPTIONS } from '../../src/model/chosen-units';
import { UNIT_SYSTEMS } from '../../src/model/units';
import { choice } from './settings';

/** For a node that gives values out. They are named as the library's options are, and edited in the row `units`. */
export const UNIT_SETTINGS = {
  units: choice('Units', UNIT_SYSTEMS),
  temperatureUnit: choice('Temperature', ['', ...UNIT_OPTIONS.temperatureUnit]),
  windUnit: choice('Wind', ['', ...UNIT_OPTIONS.windUnit]),
  pressureUnit: choice('Pressure', ['', ...UNIT_OPTIONS.pressureUnit]),
  rainUnit: choice('Rain', ['', ...UNIT_OPTIONS.rainUnit]),
  distanceUnit: choice('Distance', ['', ...UNIT_OPTIONS.distanceUnit]),
};

/** For a node that gives out only Reports, whose units are fixed, but shows a temperature in its status. */
export const STATUS_UNIT = { statusUnit: choice('Status in', UNIT_OPTIONS.temperatureUnit) };
