import Big from 'big.js';
import type { Field } from '../engine/doctype.ts';
import { isEmpty } from '../engine/document.ts';
import { instantOf } from '../engine/period.ts';
import type { Mistake } from '../errors/mistake.ts';
import { isNumeric } from '../words/notation.ts';
import { LIMITS } from './limits.ts';

export type Fault = Pick<Mistake, 'code' | 'limit'>;

/** A value in its one stored form, or what is wrong with it. */
export type Parsed = { readonly value: unknown } | Fault;

const DECIMAL = /^[+-]?(\d{1,18}(\.\d*)?|\.\d+)$/;
const DATE = /^\d{4}-\d{2}-\d{2}$/;
const DATETIME = /^\d{4}-\d{2}-\d{2}(T\d{2}:\d{2}(:\d{2}(\.\d+)?)?(Z|[+-]\d{2}:\d{2})?)?$/;
const TIME = /^([01]\d|2[0-3]):[0-5]\d$/;
const IMAGE = /^data:image\/(png|jpeg|webp);base64,[\w+/]+=*$/;
const CONTROL = /\p{Cc}/u;

/** An empty value is stored as absent; an empty Check as false. Money is exact, so it is text. */
export function parseValue(field: Field, value: unknown): Parsed {
  if (field.fieldtype === 'Check') return parseCheck(value);
  if (isEmpty(value)) return { value: undefined };
  if (isNumeric(field.fieldtype)) return parseNumber(field, value);
  if (typeof value !== 'string' || !value.isWellFormed()) return { code: 'not-text' };

  switch (field.fieldtype) {
    case 'Text':
      return { value };
    case 'Date':
      return DATE.test(value) && isRealDay(value) ? { value } : { code: 'not-a-date' };
    case 'Datetime':
      return parseDatetime(value);
    case 'Time':
      return TIME.test(value) ? { value } : { code: 'not-a-time' };
    case 'Select':
      return field.options?.includes(value) ? { value } : { code: 'not-an-option' };
    case 'AttachImage':
      return IMAGE.test(value) ? { value } : { code: 'not-an-image' };
    default:
      return parseLine(value);
  }
}

/** Whether two stored values say the same, an absent flag being false. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b || ((isEmpty(a) || a === false) && (isEmpty(b) || b === false));
}

export function faultInName(name: string): Fault | undefined {
  if (name === '') return { code: 'required' };
  if (name.length > LIMITS.nameLength) return { code: 'too-long', limit: LIMITS.nameLength };
  // A browser would read a name of dots alone as a step in the address of its screen.
  const isPlain = name === name.trim() && !CONTROL.test(name) && !/^\.+$/.test(name);
  return isPlain && name.isWellFormed() ? undefined : { code: 'bad-name' };
}

function parseCheck(value: unknown): Parsed {
  if (value === true || value === 1) return { value: true };
  return value === false || value === 0 || isEmpty(value)
    ? { value: false }
    : { code: 'not-a-check' };
}

function parseNumber({ fieldtype, min, max }: Field, value: unknown): Parsed {
  const isNumber = typeof value === 'number' && Math.abs(value) < 1e18;
  if (!isNumber && !(typeof value === 'string' && DECIMAL.test(value.trim()))) {
    return { code: 'not-a-number' };
  }
  const number = new Big(String(value).trim().replace(/^\+/, ''));
  const decimals = Math.max(0, number.c.length - number.e - 1);
  if (min !== undefined && number.lt(min)) return { code: 'too-small', limit: min };
  if (max !== undefined && number.gt(max)) return { code: 'too-large', limit: max };
  if (fieldtype === 'Float') return { value: number.toNumber() + 0 };
  if (fieldtype === 'Int') {
    const whole = number.toNumber() + 0;
    return decimals === 0 && Number.isSafeInteger(whole) ? { value: whole } : { code: 'not-whole' };
  }
  if (decimals > LIMITS.decimals) return { code: 'too-precise', limit: LIMITS.decimals };
  return { value: number.toFixed(Math.max(2, decimals)) };
}

function parseDatetime(value: string): Parsed {
  const instant = DATETIME.test(value) && isRealDay(value) ? instantOf(value, NaN) : NaN;
  if (Number.isNaN(instant)) return { code: 'not-a-datetime' };
  return { value: new Date(instant).toISOString() };
}

function parseLine(value: string): Parsed {
  if (value.length > LIMITS.lineLength) return { code: 'too-long', limit: LIMITS.lineLength };
  return CONTROL.test(value) ? { code: 'not-single-line' } : { value: value.trim() || undefined };
}

/** Date.parse would take 30 February for 2 March. */
function isRealDay(text: string): boolean {
  const day = text.slice(0, 10);
  const instant = Date.parse(day);
  return !Number.isNaN(instant) && new Date(instant).toISOString().startsWith(day);
}
