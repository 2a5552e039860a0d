import type { Measurements } from '../../model/measurements';

/** The hourly concentrations, in µg/m³, at which the Common Air Quality Index is 0, 25, 50, 75 and 100. */
const GRIDS = { pm25: [0, 15, 30, 55, 110], pm10: [0, 25, 50, 90, 180] } as const;
const BAND = 25;

/** The index of the worse kind of particle. The full index also counts gases, which no Report has. */
export function airQualityOf({ pm25, pm10 }: Measurements): number | null {
  if (pm25 === null && pm10 === null) return null;
  return Math.max(indexOn(GRIDS.pm25, pm25 ?? 0), indexOn(GRIDS.pm10, pm10 ?? 0));
}

function indexOn(grid: readonly number[], concentration: number): number {
  const band = grid.findLastIndex((step) => step <= concentration);
  const [from = 0, to = Infinity] = grid.slice(band);
  return BAND * (band + (concentration - from) / (to - from));
}
