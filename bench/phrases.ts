import { library, peer } from './built';
import { type Figure, shown } from './figure';
import { inTurns, timeOf } from './measure';
import { phraseAt } from './weather';

const BATCH = 20_000;

async function compare(work: string, atLeast: number, nextBatch: () => string[]): Promise<Figure> {
  const turnOf =
    ({ default: WeatherType }: typeof peer) =>
    async (): Promise<number> => {
      const batch = nextBatch();
      return (
        (await timeOf(() => batch.map((phrase) => WeatherType.fromString(phrase).unwrap().toCode()))) / BATCH
      );
    };
  const { ours, theirs } = await inTurns(16, { ours: turnOf(library), theirs: turnOf(peer) });
  const measured = `${shown(ours)} µs a phrase; weather-type 0.2.0: ${shown(theirs)} µs`;
  return { work, measured, value: theirs / ours, unit: '× as fast', atLeast };
}

export async function phrases(): Promise<Figure[]> {
  let serial = 0;
  // Through JSON, so that each is a flat string of its own, as one from the network is.
  const batchOf = (text: (index: number) => string): string[] =>
    JSON.parse(JSON.stringify(Array.from({ length: BATCH }, (_, index) => text(index)))) as string[];
  return [
    await compare('phrases that repeat', 10, () => batchOf(phraseAt)),
    await compare('phrases that are all new', 3, () => batchOf((index) => `${phraseAt(index)}, ${serial++}`)),
  ];
}
