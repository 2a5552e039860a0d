import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type * as Library from '../src';

const require = createRequire(resolve('package.json'));

/** The library as users get it. */
export const library = require('./dist/index.js') as typeof Library;
/** Its part that this package stands in for has the same shape. */
export const peer = require('weather-type') as Pick<typeof Library, 'default'>;
