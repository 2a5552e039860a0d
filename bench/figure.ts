/** One line of the report. */
export interface Figure {
  readonly work: string;
  /** What was measured, and of the peer beside it. */
  readonly measured: string;
  readonly value: number;
  readonly unit: string;
  readonly atLeast?: number;
  readonly atMost?: number;
}

export function holds({ value, atLeast = -Infinity, atMost = Infinity }: Figure): boolean {
  return value >= atLeast && value <= atMost;
}

export function shown(value: number): string {
  return Math.abs(value) >= 100
    ? Math.round(value).toLocaleString('en-US')
    : String(Number(value.toPrecision(3)));
}

export function lineOf(figure: Figure): string {
  const { work, measured, value, unit, atLeast, atMost } = figure;
  const line = `${work}: ${shown(value)}${unit}`;
  if (atLeast === undefined && atMost === undefined) return `      ${line} (no aim)\n      ${measured}`;
  const aim = atLeast === undefined ? `at most ${shown(atMost!)}` : `at least ${shown(atLeast)}`;
  return `${holds(figure) ? 'ok   ' : 'SHORT'} ${line} (${aim})\n      ${measured}`;
}
