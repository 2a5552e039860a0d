import { steadyRainIn } from './limits';
import type { RainSources } from './sources';

/** A device's source is named `provider/model-id`, and may end in `@node`. Other names have no id. */
const withoutId = (name: string): string => name.replace(/^([^/@]+\/[^/@]+-)\d+/, '$1');

/**
 * With a new battery, a radio gauge takes a new id and counts from zero. If the first reading of a new source
 * looks like that, its counter is begun at zero where the old one ended, so that the rain in between is kept.
 */
export function countFromNewBattery(
  sources: RainSources,
  name: string,
  total: number | null,
  time: number,
): void {
  if (!total) return;
  const old = sources.all.find(
    (source) => withoutId(source.name) === withoutId(name) && source.isFresh(time),
  );
  const lastReadAt = old?.byName.counter?.time ?? time;
  if (lastReadAt < time && total <= steadyRainIn(time - lastReadAt))
    sources.open(name).open('counter').take(lastReadAt, 0);
}
