/** Which language to speak, and fetching it. It needs no library, so it can start before they load. */
import type { locale as early } from './en/early.ts';
import type { translation } from './en/index.ts';

type Texts<Source> = {
  readonly [Key in keyof Source]: Source[Key] extends string ? string : Texts<Source[Key]>;
};

/**
 * To add a language, make a folder named by its code. Its `index.ts` exports `locale: Locale`, and
 * its `early.ts` exports `locale: EarlyLocale`, the part that is needed before sign-in.
 */
export interface Locale<English = typeof translation> {
  readonly translation: Texts<English>;
  /** The labels of doctypes, fields, sections, modules and options, keyed by their English text. */
  readonly labels: Readonly<Record<string, string>>;
}

export type EarlyLocale = Locale<typeof early.translation>;

export interface Language {
  readonly code: string;
  /** The browser's own variant, such as en-GB, which decides how dates and numbers look. */
  readonly tag: string;
  /** The whole of English is never fetched: it comes with the workspace. */
  readonly locale: EarlyLocale | undefined;
}

const EARLY = import.meta.glob<EarlyLocale>('./*/early.ts', { import: 'locale' });
const WHOLE = import.meta.glob<Locale>(['./*/index.ts', '!./en/*'], { import: 'locale' });

export const CODES = ['en', ...Object.keys(WHOLE).map((path) => path.split('/')[1] ?? path)];

/** The browser's language, as far as it is needed before sign-in. */
export async function fetchEarlyLanguage(): Promise<Language> {
  const code = browserCode();
  return languageOf(code, await EARLY[`./${code}/early.ts`]?.());
}

/** Takes a language by its English name, as a User holds it; without one, follows the browser. */
export async function fetchLanguage(name: string | undefined): Promise<Language> {
  const names = new Intl.DisplayNames('en', { type: 'language' });
  const code = CODES.find((each) => names.of(each) === name) ?? browserCode();
  return languageOf(code, await WHOLE[`./${code}/index.ts`]?.());
}

function languageOf(code: string, locale: EarlyLocale | undefined): Language {
  return { code, tag: navigator.languages.find((tag) => codeOf(tag) === code) ?? code, locale };
}

function browserCode(): string {
  return navigator.languages.map(codeOf).find((code) => CODES.includes(code)) ?? 'en';
}

export function codeOf(tag: string): string {
  return tag.split('-')[0] ?? tag;
}
