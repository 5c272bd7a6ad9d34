import type { Doctype } from '../../engine/doctype.ts';
import type { Schema } from '../../engine/schema.ts';
import { fail } from '../../errors/failure.ts';
import { GRID_LIMITS, type GridRow, headingRow, isBlank, textOfCell } from '../../formats/grid.ts';
import { readGrid } from '../../formats/read-grid.ts';
import { knownZone } from '../../words/notation.ts';
import type { FileQuestion, ImportChoices, ImportReading, ReadColumn } from '../api/transfer.ts';
import { ColumnMatcher } from './column-matcher.ts';
import { conventionsOf } from './conventions.ts';
import { type FileColumn, fileColumns, inLocale } from './file-columns.ts';
import { type FileRecord, fileRecords } from './file-records.ts';
import { isReasonHeading } from './refused-rows.ts';

export interface Source {
  readonly schema: Schema;
  readonly doctype: Doctype;
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly locale: string;
  readonly timeZone: string;
  readonly thisYear: number;
}

type ReadGrid = Awaited<ReturnType<typeof readGrid>>;

/** A file as it is understood under one set of the user's choices. */
export interface ImportFile {
  readonly source: Source;
  readonly choices: ImportChoices;
  readonly grid: ReadGrid;
  readonly headings: readonly string[];
  readonly reading: ImportReading;
  /** Refuses until the reading is ready. */
  records(): FileRecord[];
}

/** The bytes are parsed again only if the choices about them differ from those of `earlier`. */
export async function readImportFile(
  source: Source,
  choices: ImportChoices = {},
  earlier?: ImportFile,
): Promise<ImportFile> {
  const { schema, doctype, locale } = source;
  const known = fileColumns(schema, doctype);
  const matcher = new ColumnMatcher(schema, doctype, known);
  const { sheet, answers } = choices;
  const encoding = answers?.encoding;
  const isParsed =
    earlier?.choices.sheet === sheet && earlier?.choices.answers?.encoding === encoding;
  const grid =
    (isParsed && earlier?.grid) ||
    (await readGrid(source.bytes, matcher.isHeading, { sheet, encoding }));

  const isJson = grid.format === 'json';
  const early = grid.rows.slice(0, isJson ? 1 : GRID_LIMITS.preamble + 1);
  const head =
    early.find(({ line }) => line === choices.headingLine) ??
    headingRow(early, matcher.isHeading) ??
    fail('file-empty');
  const rows = grid.rows.filter((row) => row.line > head.line && (isJson || !repeats(row, head)));
  if (rows.length === 0) fail('file-empty');
  if (rows.length > GRID_LIMITS.rows) fail('file-too-many-rows', { limit: GRID_LIMITS.rows });

  // In CSV, a cell beyond the last heading is a fault. A workbook's rows are all as wide.
  const headings = Array.from(head.cells, (cell) => textOfCell(cell).trim());
  const found = matcher.match(headings);
  const targets = known.filter(({ isImported }) => isImported);
  const columns = chosenColumns(found, targets, choices.paths);
  const { questions, ...ways } = conventionsOf(rows, columns, answers, source.thisYear);
  const asked = [...encodingQuestion(grid, encoding), ...questions];
  const isReady = columns.some(Boolean) && asked.every(({ answer }) => answer !== undefined);

  const reading: ImportReading = {
    format: grid.format,
    rows: grid.objects?.length ?? rows.length,
    sheets: grid.sheets,
    headingLine: head.line,
    earlyRows: early
      .filter((_, index) => index <= Math.max(4, early.indexOf(head)))
      .map(({ line, cells }) => ({
        line,
        text: brief(cells.slice(0, 3).map(textOfCell).join(', ')),
      })),
    columns: headings.map((heading, at): ReadColumn => {
      const isSecret = [found[at], columns[at]].some(
        (each) => each?.field.fieldtype === 'Password',
      );
      return {
        heading,
        samples: samplesOf(rows, at).map((text) => (isSecret ? '••••••' : text)),
        path: columns[at]?.path ?? '',
        isSetByKeyward:
          !columns[at] && (found[at]?.isImported === false || isReasonHeading(heading)),
      };
    }),
    targets: targets.map(({ path, words }) => ({ path, label: inLocale(words, locale) })),
    questions: asked,
    isReady,
  };
  const { clearsEmpty = false } = choices;
  const timeZone = knownZone(source.timeZone);
  const layout = { schema, doctype, columns, clearsEmpty, isJson, timeZone, ...ways };
  let records: FileRecord[] | undefined;
  return {
    source,
    choices,
    grid,
    headings,
    reading,
    records: () => (isReady ? (records ??= fileRecords(rows, layout)) : fail('import-undecided')),
  };
}

/** A field that the user gives to a column is taken from any other. */
function chosenColumns(
  found: readonly (FileColumn | undefined)[],
  targets: readonly FileColumn[],
  paths: ImportChoices['paths'] = {},
): (FileColumn | undefined)[] {
  const chosen = found.map((_, at) => paths[at]);
  return found.map((column, at) => {
    const path = paths[at] ?? column?.path;
    const isTaken = chosen.includes(path) && chosen.indexOf(path) !== at;
    return isTaken ? undefined : targets.find((each) => each.path === path);
  });
}

function encodingQuestion({ codePages }: ReadGrid, given: string | undefined): FileQuestion[] {
  if (codePages.length < 2) return [];
  const readings = codePages.map(({ encoding, sample }) => ({ choice: encoding, value: sample }));
  const answer = readings.find(({ choice }) => choice === given)?.choice;
  return [{ kind: 'encoding', readings, answer, isEvident: false }];
}

/** Files that were joined, or printed in pages, have their headings more than once. */
function repeats({ cells }: GridRow, head: GridRow): boolean {
  return (
    head.cells.length > 1 &&
    head.cells.every((cell, at) => textOfCell(cell).trim() === textOfCell(cells[at]).trim())
  );
}

function samplesOf(rows: readonly GridRow[], at: number): string[] {
  const samples = new Set<string>();
  for (const { cells } of rows) {
    if (!isBlank(cells[at]) && samples.add(brief(textOfCell(cells[at]))).size === 3) break;
  }
  return [...samples];
}

function brief(text: string): string {
  return text.length > 60 ? `${text.slice(0, 59).toWellFormed()}…` : text;
}
