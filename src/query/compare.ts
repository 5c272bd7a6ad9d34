import Big from 'big.js';
import type { FieldType } from '../engine/doctype.ts';
import { isEmpty } from '../engine/document.ts';
import { compareCodeUnits } from '../engine/plain-order.ts';

export type Comparer = (a: unknown, b: unknown) => number;

/** The locale is fixed so that device and server agree. English and French sort alike. */
export const collator = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });

const numbers: Comparer = (a, b) => Number(a) - Number(b);
const moments: Comparer = (a, b) => compareCodeUnits(String(a), String(b));
const texts: Comparer = (a, b) => (a === b ? 0 : collator.compare(String(a), String(b)));
// Rounding to a double never reverses an order, so only a tie needs the exact digits.
const money: Comparer = (a, b) =>
  a === b ? 0 : numbers(a, b) || new Big(String(a)).cmp(String(b));

const COMPARERS: Partial<Record<FieldType, Comparer>> = {
  Int: numbers,
  Float: numbers,
  Check: numbers,
  Currency: money,
  Date: moments,
  Datetime: moments,
  Time: moments,
};

/** For values that are not empty. Money is exact, and text is in dictionary order. */
export function comparerFor(fieldtype: FieldType): Comparer {
  return COMPARERS[fieldtype] ?? texts;
}

/** Empty values go last either way. */
export function orderFor(fieldtype: FieldType, descending: boolean): Comparer {
  const compare = comparerFor(fieldtype);
  return (a, b) => {
    if (isEmpty(a) || isEmpty(b)) return Number(isEmpty(a)) - Number(isEmpty(b));
    return descending ? compare(b, a) : compare(a, b);
  };
}
