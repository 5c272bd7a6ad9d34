import Papa from 'papaparse';
import { fail } from '../errors/failure.ts';
import { unguard } from './formula-guard.ts';
import {
  GRID_LIMITS,
  type Grid,
  type GridRow,
  type IsHeading,
  headingRow,
  headingsIn,
  isBlank,
  requireWithinLimits,
} from './grid.ts';
import { Lines } from './lines.ts';
import { sizeUpCsv } from './size-up.ts';

const SEPARATORS = [',', ';', '\t', '|'];

/** Takes text whose lines end in `\n`. */
export function readCsv(whole: string, isHeading: IsHeading): Grid {
  // Excel's own way to name the separator, on a line that it does not count as a row.
  const [declaration = '', declared] = /^"?sep=([^"\n])"?\n/i.exec(whole) ?? [];
  const text = whole.slice(declaration.length);
  const delimiter = declared ?? separatorOf(text, isHeading);
  sizeUpCsv(text, delimiter);
  const rows: GridRow[] = [];
  let [line, start] = [0, declaration.length];
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    fastMode: false,
    step({ data, errors, meta }) {
      if (errors.length > 0) fail('file-broken-quotes', new Lines(whole).positionOf(start));
      start = declaration.length + meta.cursor;
      line++;
      const width = data.findLastIndex((cell) => !isBlank(cell)) + 1;
      if (width > 0) rows.push({ line, cells: data.slice(0, width).map(cellOf) });
      requireWithinLimits(rows.length, width);
    },
  });
  return { format: 'csv', rows };
}

/** `="007"` is how other programs keep a spreadsheet from dropping leading zeros. */
function cellOf(text: string): string {
  return /^="([^"]*)"$/.exec(text)?.[1] ?? unguard(text);
}

/** The one under which most headings are known; then that under which most rows are as wide as they. */
function separatorOf(text: string, isHeading: IsHeading): string {
  const trials = SEPARATORS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(text.slice(0, 200_000), {
      delimiter,
      newline: '\n',
      skipEmptyLines: 'greedy',
      preview: GRID_LIMITS.preamble * 3,
    });
    const rows = data.map((cells, line) => ({ line, cells: cells.slice(0, GRID_LIMITS.columns) }));
    const heading = headingRow(rows, isHeading);
    const named = heading ? headingsIn(heading, isHeading) : 0;
    const width = heading?.cells.length ?? 0;
    const even = rows.filter(({ cells }) => cells.length === width).length;
    return { delimiter, named, even: named === 0 && width === 1 ? 0 : even, width };
  });
  const [best] = trials.toSorted(
    (a, b) => b.named - a.named || b.even - a.even || b.width - a.width,
  );
  return best?.delimiter ?? ',';
}
