import i18next from 'i18next';
import { initReactI18next } from 'react-i18next';
import type { Doctype } from '../../client/index.ts';
import { ownLabels } from '../../words/own-labels.ts';
import { common, earlyForm } from './en/common.ts';
import { entry } from './en/entry.ts';
import { errors, mistakes } from './en/errors.ts';
import type { translation } from './en/index.ts';

type Texts<Source> = {
  readonly [Key in keyof Source]: Source[Key] extends string ? string : Texts<Source[Key]>;
};

/** To add a language, export `locale: Locale` from `index.ts` in a folder named by its code. */
export interface Locale {
  readonly translation: Texts<typeof translation>;
  /** The labels of doctypes, fields, sections, modules and options, keyed by their English text. */
  readonly labels: Readonly<Record<string, string>>;
}

declare module 'i18next' {
  interface CustomTypeOptions {
    resources: { translation: typeof translation };
  }
}

const OTHERS = import.meta.glob<Locale>(['./*/index.ts', '!./en/index.ts'], { import: 'locale' });
const CODES = ['en', ...Object.keys(OTHERS).map((path) => path.split('/')[1] ?? path)];

/** Starts with what is said before sign-in. The rest of English comes with the app's own script. */
export function startLanguages(): void {
  void i18next.use(initReactI18next).init({
    lng: 'en',
    fallbackLng: 'en',
    resources: { en: { translation: { common, entry, errors, form: earlyForm, mistakes } } },
    initAsync: false,
    // React writes every string as text.
    interpolation: { escapeValue: false },
  });
}

export function addEnglish(texts: typeof translation): void {
  i18next.addResourceBundle('en', 'translation', texts);
}

/** Takes up the translations that a company's own doctypes carry, in place of any earlier ones. */
export function adoptLabels(doctypes: readonly Doctype[]): void {
  for (const code of CODES) {
    i18next.removeResourceBundle(code, 'own');
    i18next.addResourceBundle(code, 'own', ownLabels(doctypes, code));
  }
}

/** Takes a language by its English name, as a User holds it; without one, follows the browser. */
export async function speak(language: string | undefined): Promise<void> {
  const names = new Intl.DisplayNames('en', { type: 'language' });
  const preferred = navigator.languages.map((tag) => tag.split('-')[0] ?? tag);
  const code =
    CODES.find((each) => names.of(each) === language) ??
    preferred.find((each) => CODES.includes(each)) ??
    'en';
  const locale = await OTHERS[`./${code}/index.ts`]?.();
  if (locale) {
    i18next.addResourceBundle(code, 'translation', withMany(locale.translation));
    i18next.addResourceBundle(code, 'labels', locale.labels);
  }
  // The browser's own variant, such as en-GB, decides how dates and numbers look.
  await i18next.changeLanguage(navigator.languages[preferred.indexOf(code)] ?? code);
  document.documentElement.lang = code;
}

/** French counts whole millions as `_many`, for which i18next would fall back on English. */
function withMany(texts: object): object {
  const filled: Record<string, unknown> = { ...texts };
  for (const [key, text] of Object.entries(filled)) {
    if (text instanceof Object) filled[key] = withMany(text);
    else filled[key.replace(/_other$/, '_many')] ??= text;
  }
  return filled;
}

/** The one way from a doctype's English text to the screen. Text with no translation stays as it is. */
export function label(english: string): string {
  const [own, shipped] = ['own', 'labels'].map((bundle) => {
    const labels: Locale['labels'] =
      i18next.getResourceBundle(i18next.resolvedLanguage ?? 'en', bundle) ?? {};
    return Object.hasOwn(labels, english) && labels[english];
  });
  return own || shipped || english;
}
