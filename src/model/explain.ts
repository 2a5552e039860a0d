import { truncate } from './text';

/** How much of an error or a warning Node-RED's debug sidebar shows before it is clicked. */
export const SHOWN_LENGTH = 80;

/**
 * For a cause that ends in text of any length, such as a name or a service's own words. Where it would push the
 * remedy out of view, it is cut short, and told whole after the remedy.
 */
export function explain(cause: string, remedy: string, details?: string): string {
  const room = SHOWN_LENGTH - remedy.length - 1;
  const sentences =
    cause.length <= room ? [cause, remedy] : [`${truncate(cause, room - 1).trimEnd()}…`, remedy, cause];
  return [...sentences, ...(details ? [details] : [])].join(' ');
}

/** Each warning gives its cause first, and its remedy second. */
export function remedyIn(warning: string): string {
  return warning.split(/(?<=[.…]) /, 2).at(-1)!;
}
