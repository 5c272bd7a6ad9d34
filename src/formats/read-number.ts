import Big from 'big.js';

export const DECIMAL_MARKS = ['.', ','] as const;

export type DecimalMark = (typeof DECIMAL_MARKS)[number];

const CURRENCY = /^(?:[A-Z]{0,2}\p{Sc}|[A-Z]{3,4}(?![A-Z])) ?| ?(?:\p{Sc}|[A-Z]{3,4}|F CFA|F)$/u;

/** Groups of three; or of two and then three, as in India. No first group begins with 0. */
const WHOLE = /^(?:\d*|[1-9]\d{0,2}([., '])(?:\d{3}\1)*\d{3}|[1-9]\d?,(?:\d\d,)+\d{3})$/;

/** A number as people write it, as exact decimal text; undefined if it is none with this mark. */
export function readNumber(given: string, mark: DecimalMark): string | undefined {
  if (given.length > 400) return undefined;
  const text = given.normalize('NFKC').replace(/[−–]/g, '-').replaceAll('’', "'").trim();
  const outer = unsigned(text);
  const inner = unsigned(outer.rest.replace(CURRENCY, ''));
  if (outer.isNegative && inner.isNegative) return undefined;

  const [, digits = '', exponent = '0'] = /^(.*?)(?:e([+-]?\d{1,3}))?$/i.exec(inner.rest) ?? [];
  const [whole = '', fraction = '', ...more] = digits.split(mark);
  if (more.length > 0 || !WHOLE.test(whole) || !/^\d*$/.test(fraction)) return undefined;
  if (whole + fraction === '') return undefined;
  const sign = outer.isNegative || inner.isNegative ? '-' : '';
  return new Big(`${sign}0${whole.replace(/\D/g, '')}.${fraction}0e${exponent}`).toFixed();
}

/** Accountants also put a minus behind, or the amount in brackets. */
function unsigned(text: string): { rest: string; isNegative: boolean } {
  const [, ...found] = /^(?:- ?(.*)|(.*)-|\((.*)\))$/.exec(text) ?? [];
  const rest = found.find((each) => each !== undefined);
  return { rest: (rest ?? text.replace(/^\+/, '')).trim(), isNegative: rest !== undefined };
}
