import type { Code } from '../../model/codes';
import type { Condition } from '../../model/condition';
import { Intensity } from '../../model/levels';
import { isSummary, type Report } from '../../model/report';
import { withoutNodeId } from '../../model/source-name';
import { toTime } from '../../model/time';
import { CODE_CONDITIONS } from '../../model/traits';
import { localeOf } from '../text';
import type { Wording } from '../text/wording';
import type { CardSource } from './card';
import { cardWeather, NO_WEATHER } from './weather';

export function cardSources(report: Report, wording: Wording): CardSource[] {
  const { language } = wording;
  const { labels } = localeOf(language);
  const sources = isSummary(report) ? report.sources : [{ ...report, fresh: true }];
  return sources.map(({ source, code, time, fresh }) => {
    const condition = conditionOf(code, report);
    const weather = cardWeather(fresh ? { condition, isDay: report.isDay } : NO_WEATHER, language);
    if (!fresh) weather.text = labels.outOfDate;
    else if (condition === null) weather.text = labels.measurementsOnly;
    return { ...weather, name: withoutNodeId(source), time: wording.clock(toTime(time)), fresh };
  });
}

/** A Summary keeps only each source's code, and plain "Rain" has the code `heavy_rain` too. */
function conditionOf(code: Code, report: Report): Condition | null {
  if (code === 'unknown') return isSummary(report) ? null : report.condition;
  if (code === report.code) return report.condition;
  const condition = CODE_CONDITIONS[code];
  return { ...condition, intensity: Math.min(condition.intensity, Intensity.Moderate) };
}
