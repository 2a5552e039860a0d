import type { Report } from '../../model/report';
import { readPhrase } from '../../phrases';
import { assemble } from '../assembly/assemble';
import { Context } from './context';
import { readFlat } from '../own/flat';
import type { DaysFromHours } from '../assembly/forecast';
import type { ParseSettings } from '../options';
import type { Reading } from '../provider';
import { PROVIDERS } from '../registry';
import { isFields, textOf } from '../values';

interface Found {
  reading: Reading;
  sender: string;
  name?: string | null;
}

/** Throws an Error that names the cause and the mend. */
export function readInput(
  input: unknown,
  settings: ParseSettings,
  now: number,
  daysFromHours: DaysFromHours,
): Report {
  if (isFields(input) && 'flags' in input && 'forecast' in input) return input as unknown as Report;
  const context = new Context(settings, now);
  const { reading, sender, name } = find(input, context);
  const unnamed = settings.host.nodeId ? `${sender}@${settings.host.nodeId}` : sender;
  return assemble(reading, settings.source ?? name ?? unnamed, context, daysFromHours);
}

function find(input: unknown, context: Context): Found {
  if (input instanceof Uint8Array) return find(new TextDecoder().decode(input), context);
  if (typeof input === 'string' && /^\s*[[{]/.test(input)) return find(JSON.parse(input), context);
  if (typeof input === 'string' || typeof input === 'number') return findInWords(String(input), context);
  if (isFields(input) && 'payload' in input) return find(input.payload, context);
  for (const provider of PROVIDERS) {
    const reason = provider.readFailure?.(input);
    if (reason) throw new Error(`${provider.name} sent an error instead of weather: ${reason}`);
    const reading = provider.read?.(input, context);
    if (reading) return { reading, sender: provider.id };
  }
  const reading = isFields(input) && readFlat(input, context);
  if (reading) return { reading, sender: 'plain', name: textOf(input.source) };
  throw new Error('The message is not a known kind of weather data. Check the input property.');
}

function findInWords(text: string, context: Context): Found {
  const { provider, language } = context.settings;
  const weather = context.override(text) ?? provider?.codes?.(text) ?? readPhrase(text, language);
  if (!weather)
    throw new Error(`"${text}" is not about weather. Set the provider, or add it to the overrides.`);
  return { reading: { current: { weather } }, sender: provider?.id ?? 'plain' };
}
