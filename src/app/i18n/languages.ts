import i18next from 'i18next';
import { initReactI18next } from 'react-i18next';
import type { Doctype } from '../../client/index.ts';
import { ownLabels } from '../../words/own-labels.ts';
import type { translation } from './en/index.ts';
import { CODES, type Language, type Locale } from './locales.ts';

declare module 'i18next' {
  interface CustomTypeOptions {
    resources: { translation: typeof translation };
  }
}

/** Starts with no texts: `speak` and `addEnglish` bring them. */
export function startLanguages(): void {
  void i18next.use(initReactI18next).init({
    lng: 'en',
    fallbackLng: 'en',
    resources: {},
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

export async function speak({ code, tag, locale }: Language): Promise<void> {
  if (locale) {
    i18next.addResourceBundle(code, 'translation', withMany(locale.translation));
    i18next.addResourceBundle(code, 'labels', locale.labels);
  }
  await i18next.changeLanguage(tag);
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
