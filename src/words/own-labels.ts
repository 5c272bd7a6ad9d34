import type { Doctype } from '../engine/doctype.ts';

/** What a company's own doctypes say in a language, keyed by the English text. */
export function ownLabels(doctypes: Iterable<Doctype>, language: string): Record<string, string> {
  return Object.fromEntries(
    [...doctypes].flatMap(({ translations }) => Object.entries(translations?.[language] ?? {})),
  );
}
