import fc from 'fast-check';
import { expect } from 'vitest';
import { parse } from '../../src';

const ODD_SCALARS = [null, undefined, true, 0, -0, -1, 0.5, 1e21, -1e300, 8.64e15, NaN, Infinity, 10n];
const ODD_TEXTS = ['', ' ', 'x', '-999', '1e999', '7,5 °C', '__proto__', 'constructor'];
const ODD_TIMES = ['0000-00-00', '9999-12-31T23:59:59Z', new Date(NaN)];
const ODD_OBJECTS = [[], [null], [[]], [{}], {}, { value: null }, { toString: 1, valueOf: 1 }];
const ODD_VALUES = [...ODD_SCALARS, ...ODD_TEXTS, ...ODD_TIMES, ...ODD_OBJECTS];

function placesIn(value, places = []) {
  if (typeof value !== 'object' || value === null) return places;
  for (const key of Object.keys(value)) placesIn(value[key], (places.push([value, key]), places));
  return places;
}

function spliced(text, at, other) {
  const start = at % (text.length + 1);
  return (
    text.slice(0, start) +
    text.slice(other % (text.length + 1)).slice(0, other % 9) +
    text.slice(start + (at % 5))
  );
}

/** Each step removes a value, replaces it with an odd one or with another of the sample's, or garbles text. */
function mutate(sample, steps) {
  const holder = { root: structuredClone(sample) };
  for (const [at, other, kind] of steps) {
    const places = placesIn(holder);
    const [parent, key] = places[at % places.length];
    const [donor, donorKey] = places[other % places.length];
    if (typeof parent[key] === 'string' && (kind === 0 || parent === holder))
      parent[key] = spliced(parent[key], at, other);
    else if (kind === 1 && parent !== holder) delete parent[key];
    else parent[key] = structuredClone(kind === 2 ? donor[donorKey] : ODD_VALUES[other % ODD_VALUES.length]);
  }
  return holder.root;
}

const anyIndex = fc.noBias(fc.nat(1_000_000));
const steps = fc.array(fc.tuple(anyIndex, anyIndex, fc.nat(4)), { minLength: 1, maxLength: 5 });
const units = fc.constantFrom(undefined, 'metric', 'imperial');

/** Whatever is done to the sample, the result is a sound Report, or a refusal in our own words. */
export function expectToWithstand(sample, options, numRuns) {
  const property = fc.property(steps, units, (chosen, system) => {
    const result = parse(mutate(sample, chosen), { units: system, ...options });
    if (!result.ok) {
      expect(result.err.name, result.err.stack).toBe('Error');
      expect(result.err.message).toMatch(/^\S.*\.$/s);
      return;
    }
    // Our own output is checked field by field on its way back in.
    expect(parse(result.val).err?.message).toBeUndefined();
  });
  fc.assert(property, { seed: 20_260_310, numRuns });
}
