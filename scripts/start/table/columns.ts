import { looksLikeDate } from './dates';
import type { TableRecord } from './records';

/** Headings, in lower case and with letters only. The earlier pattern wins. */
const DATE_HEADINGS = [/^(datetime|timestamp)/, /^date/, /^time/, /^(valid|observed)$/];
const CLOCK_HEADING = /^(time|hour)/;
const CONDITION_HEADINGS = [
  /^(weather)?conditions?$/,
  /^metar$/,
  /^weather$/,
  /^(description|summary|code)$/,
];

/** The two cells of a row that matter. */
export interface Cells {
  readonly line: number;
  readonly time: string;
  readonly condition: string;
}

/** The rows under the headings, or else those of a table of just a time and a condition. Null if it is neither. */
export function pickColumns(records: readonly TableRecord[]): Cells[] | null {
  for (const [index, header] of records.entries()) {
    const cells = underHeadings(header, records, index + 1);
    if (cells) return cells;
  }
  const start = records.findIndex(({ cells }) => looksLikeDate(cells[0]!));
  if (start < 0 || widthOf(records[start]!) !== 2) return null;
  return records
    .slice(start)
    .map(({ line, cells }) => ({ line, time: cells[0]!, condition: restOf(cells, 1) }));
}

function underHeadings(header: TableRecord, records: readonly TableRecord[], start: number): Cells[] | null {
  const headings = header.cells.map((cell) => cell.toLowerCase().replace(/[^a-z]/g, ''));
  const date = columnOf(headings, DATE_HEADINGS);
  const condition = columnOf(headings, CONDITION_HEADINGS);
  if (date < 0 || condition < 0) return null;
  const clock = headings.findIndex((heading, column) => column !== date && CLOCK_HEADING.test(heading));
  // Files that were joined repeat their headings.
  const rows = records.slice(start).filter(({ cells }) => cells[date] !== header.cells[date]);
  return rows.map(({ line, cells }) => {
    const dateText = cells[date] ?? '';
    return {
      line,
      time: /^[^:]*\D[^:]*$/.test(dateText) ? `${dateText} ${cells[clock] ?? ''}`.trim() : dateText,
      condition: condition === header.cells.length - 1 ? restOf(cells, condition) : (cells[condition] ?? ''),
    };
  });
}

function columnOf(headings: readonly string[], patterns: readonly RegExp[]): number {
  const columns = patterns.map((pattern) => headings.findIndex((heading) => pattern.test(heading)));
  return columns.find((column) => column >= 0) ?? -1;
}

function widthOf({ cells }: TableRecord): number {
  return cells.findLastIndex(Boolean) + 1;
}

/** In a last column, people leave "Rain,Fog" unquoted. */
function restOf(cells: readonly string[], column: number): string {
  return cells.slice(column).filter(Boolean).join(',');
}
