import { attempt, toError } from '../../../src/model/result';
import { textOfBytes } from '../../../src/parse/bytes';
import { type Cells, pickColumns } from './columns';
import { orderOf, readTime } from './dates';
import { DELIMITERS, recordsOf } from './records';

export interface Row {
  readonly line: number;
  readonly time: number;
  readonly condition: string;
}

/** How .xlsx and .ods files begin, and old .xls ones. */
const SPREADSHEET_MARKS = ['504b0304', 'd0cf11e0'];

/** The rows of a table of times and conditions, oldest first. A time with no offset is local to `zone`. */
export function readTable(bytes: Buffer, zone: string): Row[] {
  if (SPREADSHEET_MARKS.includes(bytes.toString('hex', 0, 4)))
    throw new Error("It is a spreadsheet's own format. Save it as CSV.");
  // A row of units or totals has neither a time nor a condition.
  const cells = cellsOf(textOfBytes(bytes)).filter(({ time, condition }) => /\d/.test(time) || condition);
  if (cells.length === 0) throw new Error('It has headings, but no rows.');
  const order = orderOf(cells.map(({ time }) => time));
  const rows = cells.map(({ line, time, condition }) => {
    try {
      return { line, time: readTime(time, order, zone), condition };
    } catch (thrown) {
      throw new Error(`Line ${line}: ${toError(thrown).message}`);
    }
  });
  return rows.sort((one, other) => one.time - other.time);
}

/** The delimiter is the one under which the two columns show. */
function cellsOf(text: string): Cells[] {
  const splits = DELIMITERS.map((delimiter) => attempt(() => recordsOf(text, delimiter)));
  for (const split of splits) {
    const cells = split.ok && pickColumns(split.val);
    if (cells) return cells;
  }
  const failure = splits.find((split) => !split.ok)?.err;
  if (failure) throw new Error(`${failure.message}. Close the quote, or take it out.`);
  throw new Error('No times and conditions were found. Head two of its columns "time" and "condition".');
}
