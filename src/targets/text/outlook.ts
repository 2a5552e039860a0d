import { precedence } from '../../model/codes';
import { precipitationOf } from '../../model/condition';
import { describeMidSentence } from '../../model/description';
import type { Observation, Report } from '../../model/report';
import { subjectOf } from '../../model/subject';
import { capitalize } from '../../model/text';
import { HOUR } from '../../model/time';
import { fromReportUnit, round, unitIn, type UnitSystem } from '../../model/units';
import { stepsOf, stepsWithin } from '../../summary/steps';
import { daysFromToday } from '../present';
import { localeOf, type TextOptions } from '.';

const OUTLOOK = 12 * HOUR;

interface Options extends TextOptions {
  units: UnitSystem;
}

/** The next 12 hours in a line, "Cloudy, then light rain (4 / 9 C)", or else today. Null with no forecast. */
export function outlookText(report: Report, now: number, options: Options): string | null {
  const hours = stepsWithin(stepsOf(report.forecast.hourly), now, now + OUTLOOK).map(({ entry }) => entry);
  const [today] = daysFromToday(report, now, 1);
  const words = wordsFor(hours, options) ?? wordsFor(today ? [today] : [], options);
  if (words === null) return null;
  const temperatures = hours.length > 0 ? hours.map((hour) => hour.temperature) : [today?.low, today?.high];
  return (
    words +
    rangeText(
      temperatures.filter((value) => typeof value === 'number'),
      options.units,
    )
  );
}

/** How it begins, and then the worst that is to come; where nothing worse falls, how it ends. */
function wordsFor(entries: readonly Observation[], options: Options): string | null {
  const known = entries.filter(({ condition }) => subjectOf(condition) !== 'unknown');
  const [first] = known;
  if (!first) return null;
  const worst = known.reduce((a, b) => (rankOf(b) < rankOf(a) ? b : a));
  const sequel = worst !== first && isEventful(worst) ? worst : known.at(-1)!;
  const locale = localeOf(options.language);
  const words = new Set([first, sequel].map(({ condition }) => describeMidSentence(condition, locale)));
  return capitalize([...words].join(`, ${locale.later} `));
}

function rankOf({ code, condition }: Observation): number {
  return condition?.severe ? -1 : precedence(code);
}

function isEventful({ condition, flags }: Observation): boolean {
  return Boolean(
    flags.severe || flags.thunder || flags.fog || (condition && precipitationOf(condition) !== null),
  );
}

/** In ASCII, the only text that CQC's driver is sure to read. */
function rangeText(temperatures: readonly number[], units: UnitSystem): string {
  if (temperatures.length === 0) return '';
  const unit = unitIn(units, 'temperature');
  const ends = [Math.min(...temperatures), Math.max(...temperatures)].map((value) =>
    round(fromReportUnit(value, 'temperature', unit), 0),
  );
  return ` (${[...new Set(ends)].join(' / ')} ${unit.replace('°', '')})`;
}
