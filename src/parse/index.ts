import type { Report } from '../model/report';
import { ArrivalTimes } from './arrival-times';
import { Context } from './context';
import { checkOptions, type Host, type ParseOptions } from './options';
import { readInput } from './read-input';

/** Throws an Error that names the cause and the remedy. `now` is in milliseconds since 1970. */
export type Parser = (input: unknown, now: number) => Report;

/** Checks the options once, for any number of inputs. */
export function createParser(options: Omit<ParseOptions, 'now'>, host: Host = {}): Parser {
  const settings = checkOptions(options, host);
  const statedUnits: Context['statedUnits'] = new Map();
  const arrivals = new ArrivalTimes();
  return (input, now) => readInput(input, new Context(settings, now, statedUnits, arrivals));
}
