import { parse } from 'csv-parse/sync';

export interface TableRecord {
  /** Where it ends in the file. */
  readonly line: number;
  readonly cells: readonly string[];
}

export const DELIMITERS = ['\t', ';', ',', '|'];

/** The lines that hold something, split and trimmed. */
export function recordsOf(text: string, delimiter: string): TableRecord[] {
  const records: TableRecord[] = [];
  parse(text.replace(/\r\n?/g, '\n'), {
    delimiter,
    ltrim: true,
    relax_column_count: true,
    relax_quotes: true,
    comment: '#',
    comment_no_infix: true,
    on_record: (record: string[], { lines }) => {
      const cells = record.map((cell) => cell.replace(/\s+/g, ' ').trim());
      if (cells.some(Boolean)) records.push({ line: lines, cells });
      return null;
    },
  });
  return records;
}
