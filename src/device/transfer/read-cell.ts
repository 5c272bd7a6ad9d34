import { parseDateTime, toZoned } from '@internationalized/date';
import Big from 'big.js';
import type { Parsed } from '../../commands/parse-value.ts';
import type { Field } from '../../engine/doctype.ts';
import type { Schema } from '../../engine/schema.ts';
import { type Cell, textOfCell } from '../../formats/grid.ts';
import { type DateStyle, type Moment, readMoment, readTime } from '../../formats/read-date.ts';
import { type DecimalMark, readNumber } from '../../formats/read-number.ts';
import { spaced } from '../../words/spaced.ts';
import { isNumeric } from '../../words/notation.ts';
import { squash } from './column-matcher.ts';
import { wordsOf } from './file-columns.ts';

/** How one file writes things. Where there are several ways, no cell depends on which is taken. */
export interface Conventions {
  readonly marks: readonly DecimalMark[];
  readonly dates: readonly DateStyle[];
  /** For a time that names no zone. */
  readonly timeZone: string;
  /** JSON has no formulas, and its numbers keep up to 17 digits. */
  readonly isJson: boolean;
}

const YES = new Set(['1', 'true', 'yes', 'y', 'x', 'vrai', 'oui', 'o', 'on', 't', '✓', '✔']);
const NO = new Set(['0', 'false', 'no', 'n', 'faux', 'non', 'off', 'f']);
const FAILED =
  /^#(N\/A|REF!|DIV\/0!|VALUE!|NAME\?|NUM!|NULL!|SPILL!|CALC!|VALEUR!|NOM\?|NOMBRE!|#{4,})$/;
/** How a spreadsheet saves a long number that its column was too narrow for. */
const SHORTENED = /^-?\d[.,]\d{2,5}E\+(1[1-9]|[2-9]\d)$/;

/** A cell that is not blank, as a form would give its value. The command checks it again. */
export function readCell(schema: Schema, field: Field, cell: Cell, how: Conventions): Parsed {
  const whole = typeof cell === 'number' ? new Big(cell).toFixed() : textOfCell(cell);
  const text = whole.trim();
  if (!how.isJson && FAILED.test(text)) return { code: 'failed-formula' };
  const isRounded =
    typeof cell === 'number' ? hasLostDigits(cell) : !how.isJson && SHORTENED.test(text);
  if (isRounded && field.fieldtype !== 'Float') return { code: 'rounded' };

  if (isNumeric(field.fieldtype)) {
    if (typeof cell === 'number') return { value: text };
    const value = first(how.marks, (mark) => readNumber(text, mark));
    return value === undefined ? { code: 'not-a-number' } : { value };
  }
  switch (field.fieldtype) {
    case 'Check': {
      const word = text.toLowerCase().replace(/(?<=^[01])[.,]0+$/, '');
      return YES.has(word) || NO.has(word) ? { value: YES.has(word) } : { code: 'not-a-check' };
    }
    case 'Date': {
      const moment = first(how.dates, (style) => readMoment(text, style));
      // Which day an instant falls on depends on where one stands.
      const isDay = moment && (!moment.zone || moment.time === '00:00:00');
      return isDay ? { value: moment.day } : { code: 'not-a-date' };
    }
    case 'Datetime':
      return instantOf(
        first(how.dates, (style) => readMoment(text, style)),
        how.timeZone,
      );
    case 'Time': {
      const time = readTime(text);
      return time?.slice(5) === ':00' ? { value: time.slice(0, 5) } : { code: 'not-a-time' };
    }
    case 'Select':
      return { value: optionOf(schema, field, whole) ?? text };
    case 'Doctype': {
      const { parents } = schema;
      const named = parents.map(({ name, label = spaced(name) }) => [
        name,
        ...wordsOf(schema, label),
      ]);
      return { value: oneOf(named, text) ?? text };
    }
    default:
      return { value: field.fieldtype === 'Text' || field.fieldtype === 'Password' ? whole : text };
  }
}

/** Takes an option's label in either language, in any case. */
export function optionOf(
  schema: Schema,
  { options = [] }: Field,
  text: string,
): string | undefined {
  if (options.includes(text)) return text;
  const labels = options.map((option) => wordsOf(schema, option));
  return oneOf(labels, text);
}

/** The first word of the only list that has this text. Signs count: A+ is not A-. */
function oneOf(lists: readonly (readonly string[])[], text: string): string | undefined {
  const keyOf = (each: string): string =>
    squash(each) + (each.match(/[^\p{L}\p{M}\p{N}\s_'’]/gu) ?? []).join('');
  const key = keyOf(text);
  const fits = lists.filter((words) => words.some((word) => keyOf(word) === key));
  return fits.length === 1 ? fits[0]?.[0] : undefined;
}

/** An hour that a change of the clocks skips or repeats is refused. */
function instantOf(moment: Moment | undefined, timeZone: string): Parsed {
  if (!moment) return { code: 'not-a-datetime' };
  const wall = `${moment.day}T${moment.time}`;
  if (moment.zone) return { value: wall + moment.zone };
  try {
    return { value: toZoned(parseDateTime(wall), timeZone, 'reject').toAbsoluteString() };
  } catch {
    return { code: 'not-a-datetime' };
  }
}

function hasLostDigits(number: number): boolean {
  return Math.abs(number) >= 1e15 || (Math.abs(number) >= 1e9 && new Big(number).c.length > 15);
}

function first<Way, Value>(ways: readonly Way[], read: (way: Way) => Value | undefined) {
  for (const way of ways) {
    const value = read(way);
    if (value !== undefined) return value;
  }
  return undefined;
}
