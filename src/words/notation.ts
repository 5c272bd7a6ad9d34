import type { FieldType } from '../engine/doctype.ts';

export type Notation = ReturnType<typeof notationOf>;

/** Dates and numbers as a locale writes them. What cannot be read is shown as it came. */
export function notationOf(locale: string, zone?: string) {
  const timeZone = knownZone(zone);
  const dates = (options: Intl.DateTimeFormatOptions, prefix = '') => {
    const format = new Intl.DateTimeFormat(locale, { timeZone, ...options });
    return (text: string): string => {
      const instant = Date.parse(prefix + text);
      return Number.isNaN(instant) ? text : format.format(instant);
    };
  };
  const numbers = (minimumFractionDigits: number) => {
    const format = new Intl.NumberFormat(locale, {
      minimumFractionDigits,
      maximumFractionDigits: 6,
    });
    // Given as text, money keeps every digit.
    return (value: string | number): string =>
      Number.isNaN(Number(value)) ? String(value) : format.format(value as number);
  };
  return {
    timeZone,
    dates,
    number: numbers(0),
    money: numbers(2),
    /** A calendar date is the same day in every time zone. */
    date: dates({ dateStyle: 'medium', timeZone: 'UTC' }),
    time: dates({ timeStyle: 'short', timeZone: undefined }, '2000-01-01T'),
    datetime: dates({ dateStyle: 'medium', timeStyle: 'short' }),
  };
}

export function isNumeric(fieldtype: FieldType): boolean {
  return fieldtype === 'Int' || fieldtype === 'Float' || fieldtype === 'Currency';
}

/** A value of a field that holds a number, a date or a time. Any other comes back as it is. */
export function noted(notation: Notation, fieldtype: FieldType | undefined, text: string): string {
  switch (fieldtype) {
    case 'Int':
    case 'Float':
      return notation.number(text);
    case 'Currency':
      return notation.money(text);
    case 'Date':
      return notation.date(text);
    case 'Datetime':
      return notation.datetime(text);
    case 'Time':
      return notation.time(text);
    default:
      return text;
  }
}

/** The machine's own zone stands in for none, and for one that it does not know. */
export function knownZone(timeZone: string | undefined): string {
  try {
    return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  } catch {
    return knownZone(undefined);
  }
}
