import { textOfCell } from '../../formats/grid.ts';
import type { MadeFile } from '../../formats/table.ts';
import { writeJson, writeTable } from '../../formats/write-table.ts';
import { FILE_WORDS } from '../../words/file-words.ts';
import { inLocale } from './file-columns.ts';
import type { FileRecord } from './file-records.ts';
import type { ImportFile } from './import-file.ts';
import { decimalMarkOf } from './write-documents.ts';

/** The rows as they came, to be corrected and imported again. An earlier round's reasons are dropped. */
export async function refusedRows(
  { source, grid, headings }: ImportFile,
  records: readonly FileRecord[],
  reasons: readonly string[],
): Promise<MadeFile> {
  const heading = inLocale(FILE_WORDS.reason, source.locale);
  const stem = source.name.replace(/\.\w+$/, '').replace(` - ${heading}`, '');
  const title = `${stem} - ${heading}`;
  const { objects } = grid;
  if (objects) {
    const withReason = ({ line }: FileRecord, at: number) => ({
      ...objects[line - 1],
      [heading]: reasons[at],
    });
    return writeJson(title, records.map(withReason));
  }
  const dropped = headings.findIndex(isReasonHeading);
  const kept = (_: unknown, at: number): boolean => at !== dropped;
  const rows = records.flatMap((record, at) =>
    record.rows.map(({ cells }, index) => [
      index === 0 ? reasons[at] : undefined,
      ...cells.filter(kept).map((cell) => (cell instanceof Date ? textOfCell(cell) : cell)),
    ]),
  );
  const labels = [heading, ...headings.filter(kept)];
  const width = rows.reduce((most, row) => Math.max(most, row.length), labels.length);
  const columns = Array.from({ length: width }, (_, at) => ({ key: '', label: labels[at] ?? '' }));
  const decimalMark = decimalMarkOf(source.locale);
  return writeTable({ title, columns, rows }, grid.format, { decimalMark });
}

export function isReasonHeading(text: string): boolean {
  return FILE_WORDS.reason.some((each) => each === text);
}
