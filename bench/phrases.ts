import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { library, peer } from './built';
import { inOwnProcess } from './child';
import { type Figure, shown } from './figure';
import { CASES, cpuTimeOf, inTurns, median, timeOf } from './measure';

const STARTS = 7;
/** Each phrase is read so many times in a turn. */
const REPEATS = 8;

interface FirstTimes {
  phrase: number;
  mqtt: number;
}

/** Text in no language is the worst first phrase, since every word list is searched for it. */
export async function firstPhrase(): Promise<FirstTimes> {
  const phrase = await timeOf(() => library.WeatherType.fromString('Lorem ipsum dolor sit amet'));
  return { phrase, mqtt: await timeOf(() => createRequire(resolve('package.json'))('mqtt')) };
}

async function compareFirst(): Promise<Figure> {
  const starts: FirstTimes[] = [];
  for (let start = 0; start < STARTS; start++) starts.push(await inOwnProcess('firstPhrase'));
  const [phrase, mqtt] = [median(starts.map((each) => each.phrase)), median(starts.map((each) => each.mqtt))];
  return {
    work: 'the first phrase that is in no language, against loading mqtt',
    measured: `${shown(phrase / 1000)} ms; mqtt: ${shown(mqtt / 1000)} ms`,
    value: phrase / mqtt,
    unit: '× the time',
    atMost: 0.25,
  };
}

async function compareNew(): Promise<Figure> {
  const rows = readFileSync(`${CASES}/phrases.tsv`, 'utf8').split('\n');
  const english = rows.filter((row) => row.startsWith('en\t')).map((row) => row.split('\t')[1]!);
  let serial = 0;
  const turnOf =
    ({ default: WeatherType }: typeof peer) =>
    (): number => {
      // A number makes each one new to our cache, and JSON makes it a flat string, as one from the network is.
      const texts = english.flatMap((phrase) => Array.from({ length: REPEATS }, () => phrase));
      const batch = JSON.parse(JSON.stringify(texts.map((text) => `${text}, ${serial++}`))) as string[];
      const codeOf = (text: string): unknown => {
        const type = WeatherType.fromString(text);
        return type.isSome && type.unwrap().toCode();
      };
      return cpuTimeOf(() => batch.forEach(codeOf)) / batch.length;
    };
  const { ours, theirs } = await inTurns(40, { ours: turnOf(library), theirs: turnOf(peer) });
  return {
    work: 'new phrases, against weather-type 0.2.0',
    measured: `${english.length} English phrases of real services: ${shown(ours)} µs each; the peer: ${shown(theirs)} µs`,
    value: theirs / ours,
    unit: '× as fast',
    atLeast: 3,
  };
}

export async function phrases(): Promise<Figure[]> {
  return [await compareFirst(), await compareNew()];
}
