/** Counts what a text holds before a parser keeps any of it, so that too much is refused in little memory. */
import { fail } from '../errors/failure.ts';
import { GRID_LIMITS, requireWithinLimits } from './grid.ts';

/** A spreadsheet may write all of its 16,384 columns, empty. */
const MOST_CELLS = 20_000;

export function sizeUpCsv(text: string, delimiter: string): void {
  let [rows, cells, width] = [0, 1, 0];
  for (let at = 0, start = 0; at <= text.length; at++) {
    const character = text[at] ?? '\n';
    if (character === '"' && at === start) {
      at = closingQuote(text, at);
      // The parser says where.
      if (at === -1) return;
    } else if (character === delimiter || character === '\n') {
      if (/[^\s"]/.test(text.slice(start, at))) width = cells;
      start = at + 1;
      if (++cells > MOST_CELLS) fail('file-too-many-columns', { limit: GRID_LIMITS.columns });
      if (character === delimiter) continue;
      if (width > 0) requireWithinLimits(++rows, width);
      [cells, width] = [1, 0];
    }
  }
}

function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at !== -1 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/** Counts the objects of the list, whether it stands alone or under a key. */
export function sizeUpJson(text: string): void {
  const listed = /^\s*\[/.test(text) ? 1 : 2;
  let [depth, objects, isText] = [0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') isText = !isText;
    else if (isText) at += character === '\\' ? 1 : 0;
    else if (character === '}' || character === ']') depth--;
    else if (character === '[') objects = ++depth === listed ? 0 : objects;
    else if (character === '{' && depth++ === listed && ++objects > GRID_LIMITS.rows) {
      fail('file-too-many-rows', { limit: GRID_LIMITS.rows });
    }
  }
}
