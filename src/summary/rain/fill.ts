import { MEASUREMENTS } from '../../model/measurements';
import type { Summary } from '../../model/report';
import { round } from '../../model/units';
import type { Rainfall } from './rainfall';

type RainField = 'precipitation' | 'precipitationToday' | 'precipitationTotal';

/** Gives the Summary its amounts of rain. A fixed block takes what earlier blocks closed too soon to hold. */
export function fillRain(
  summary: Summary,
  rainfall: Rainfall,
  from: number,
  to: number,
  isBlock: boolean,
): void {
  const { amount, used } = rainfall.between(from, to);
  // Where no reading fell in the window, the figures rest on all the sources.
  const behind = used.size > 0 ? [...used] : rainfall.sources.ranked;
  const sources = new Set(behind.map(({ source }) => source));
  const put = (field: RainField, value: number | null): void => {
    const { max, decimals } = MEASUREMENTS[field];
    // A counter that runs wild in small steps can add up to more than any rain.
    if (value === null || value > max) return;
    summary[field] = round(value, decimals);
    summary.fieldSources[field] = [...sources];
  };
  if (!isBlock) rainfall.totals.endBlocks();
  const fallen = isBlock ? rainfall.dueToBlock(amount, to) : amount;
  const isKnown = used.size > 0 || fallen > 0 || rainfall.isMeasuring(to);
  put('precipitation', isKnown ? fallen : null);
  put('precipitationToday', rainfall.today(to, summary.timeZone ?? 'UTC'));
  put('precipitationTotal', isKnown || rainfall.isFresh(to) ? rainfall.total(to) : null);
  summary.isEstimate = behind.every(({ isEstimate }) => isEstimate);
}
