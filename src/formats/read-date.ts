import { fold } from './fold.ts';

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
/** For a year of two digits that would lie ahead: whether it does, or is a century earlier. */
export const CENTURIES = ['past', 'ahead'] as const;

export interface DateStyle {
  readonly order: (typeof DATE_ORDERS)[number];
  readonly century: (typeof CENTURIES)[number];
  readonly thisYear: number;
}

export interface Moment {
  /** `YYYY-MM-DD`. */
  readonly day: string;
  /** `HH:MM:SS`, perhaps with a fraction. */
  readonly time: string;
  /** `Z` or as `+01:00`, if it was given. */
  readonly zone: string | undefined;
}

const MONTHS = [
  'january janvier',
  'february fevrier',
  'march mars',
  'april avril',
  'may mai',
  'june juin',
  'july juillet',
  'august aout',
  'september septembre',
  'october octobre',
  'november novembre',
  'december decembre',
].map((names) => names.split(' '));

const WEEKDAY =
  /^(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?|(?:lun|mer(?:cre)?|jeu|ven(?:dre)?|same?)(?:di)?|mardi|mar(?=\.? \d+(?:er)? [a-z])|dim(?:anche)?|le)\b[., ]*/;
const CLOCK =
  /^(\d\d?)(?: ?[:h] ?(\d\d)?(?::(\d\d)(?:[.,](\d{1,9}))?)?(?: ?([ap])\.? ?m\.?)?| ?([ap])\.? ?m\.?)$/;
const ZONE = / ?(?:z|utc|gmt|(?:utc|gmt)?([+-]\d\d):?(\d\d)?)$/;

/** A date, with or without a time, in English or French; undefined if it is none in this style. */
export function readMoment(given: string, style: DateStyle): Moment | undefined {
  if (given.length > 80) return undefined;
  const text = plain(given).replace(WEEKDAY, '');
  const [, date = text, rest] =
    /^(.+?)(?:t|,? (?:at |a )?)(\d\d? ?(?:[:h]|[ap]\.? ?m\b).*)$/.exec(text) ?? [];
  const [zone, hours, minutes = '00'] = ZONE.exec(rest ?? '') ?? [];
  const day = readDay(date, style);
  const time = rest === undefined ? '00:00:00' : readTime(rest.replace(ZONE, ''));
  if (!day || !time) return undefined;
  return { day, time, zone: zone && (hours ? `${hours}:${minutes}` : 'Z') };
}

/** `9:30`, `9h30` or `9:30 PM`, as `HH:MM:SS`. */
export function readTime(given: string): string | undefined {
  const [, hour, minute = '00', second = '00', fraction, ...halves] =
    CLOCK.exec(plain(given)) ?? [];
  const half = halves.find(Boolean);
  const hours = half ? (Number(hour) % 12) + (half === 'p' ? 12 : 0) : Number(hour);
  const isReal = hours < 24 && minute < '60' && second < '60' && !(half && Number(hour) > 12);
  if (!isReal) return undefined;
  return `${pad(hours, 2)}:${minute}:${second}${Number(fraction) > 0 ? `.${fraction}` : ''}`;
}

function readDay(text: string, style: DateStyle): string | undefined {
  const parts = text
    .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3')
    .replace(/(?<=\d)(st|nd|rd|th|er)\b( of)?/, '')
    .match(/\d+|[a-z]+|[^-/., ]/g);
  if (parts?.length !== 3) return undefined;
  const named = parts.findIndex((part) => /^[a-z]/.test(part));
  // A year in full, or a month by name, settles the order by itself.
  const order = /^\d{4}$/.test(parts[0])
    ? 'ymd'
    : named === -1
      ? style.order
      : ['mdy', 'dmy'][named];
  const [year = '', month = '', day = ''] = [...'ymd'].map((of) => parts[order?.indexOf(of) ?? -1]);
  if (!/^(\d\d){1,2}$/.test(year) || !/^\d\d?$/.test(day)) return undefined;
  const iso = `${fullYear(year, style)}-${pad(monthOf(month), 2)}-${pad(Number(day), 2)}`;
  const instant = /^\d{4}-\d\d-\d\d$/.test(iso) ? Date.parse(iso) : NaN;
  return !Number.isNaN(instant) && new Date(instant).toISOString().startsWith(iso)
    ? iso
    : undefined;
}

/** `jui` begins two months, and so is neither. */
function monthOf(text: string): number {
  if (/^\d\d?$/.test(text)) return Number(text);
  const fits = MONTHS.filter(
    (names) => text.length > 2 && names.some((name) => name.startsWith(text)),
  );
  return fits.length === 1 && fits[0] ? MONTHS.indexOf(fits[0]) + 1 : NaN;
}

function fullYear(year: string, { century, thisYear }: DateStyle): string {
  if (year.length === 4) return year;
  const near = 2000 + Number(year);
  return String(near > thisYear && century === 'past' ? near - 100 : near);
}

function plain(text: string): string {
  return fold(text).replace(/\s+/g, ' ').trim();
}

function pad(number: number, length: number): string {
  return String(number).padStart(length, '0');
}
