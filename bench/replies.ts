import { readFileSync } from 'node:fs';
import type { ParseOptions } from '../src';
import { library } from './built';
import { type Figure, shown } from './figure';
import { CASES, cpuTimeOf, inTurns, median } from './measure';

const LEAST_BYTES = 5000;
const ROUNDS = 32;
/** Readings in a turn. The clock of CPU time is too coarse for one. */
const REPEATS = 10;

interface Recording extends Pick<ParseOptions, 'now' | 'units'> {
  file: string;
  expect?: object;
}

function recordedReplies(): { file: string; text: string; read: () => void }[] {
  const recordings = JSON.parse(readFileSync(`${CASES}/payloads.json`, 'utf8')) as Recording[];
  return recordings.flatMap(({ file, now, units, expect }) => {
    const text = readFileSync(`${CASES}/payloads/${file}`, 'utf8');
    const read = (): void => {
      if (!library.parse(text, { now, units }).ok) throw new Error(`${file} was not read.`);
    };
    return expect && Buffer.byteLength(text) > LEAST_BYTES ? [{ file, text, read }] : [];
  });
}

export async function replies(): Promise<Figure[]> {
  const all = recordedReplies();
  // Each reply meets code that has seen all the others, as in a home with several services.
  for (let round = 0; round < ROUNDS; round++) for (const { read } of all) read();
  const ratios: { ratio: number; measured: string }[] = [];
  for (const { file, text, read } of all) {
    const { ours, peer } = await inTurns(ROUNDS, {
      ours: () => cpuTimeOf(read, REPEATS),
      peer: () => cpuTimeOf(() => JSON.parse(text), REPEATS),
    });
    ratios.push({
      ratio: ours / peer,
      measured: `${file}: ${shown(ours)} µs; JSON.parse: ${shown(peer)} µs`,
    });
  }
  const worst = ratios.reduce((one, other) => (other.ratio > one.ratio ? other : one));
  return [
    {
      work: "a service's reply from text, against JSON.parse, median",
      measured: `${all.length} recorded replies over 5 kB, in CPU time`,
      value: median(ratios.map(({ ratio }) => ratio)),
      unit: '×',
      atMost: 5,
    },
    { work: 'the same, worst', measured: worst.measured, value: worst.ratio, unit: '×', atMost: 20 },
  ];
}
