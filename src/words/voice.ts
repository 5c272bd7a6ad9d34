import type { Doctype } from '../engine/doctype.ts';
import { type Notation, notationOf } from './notation.ts';
import { ownLabels } from './own-labels.ts';

const english = {
  yes: 'Yes',
  no: 'No',
  draft: 'Draft',
  cancelled: 'Cancelled',
  amends: 'Replaces',
  ticked: 'Options',
};

const french: typeof english = {
  yes: 'Oui',
  no: 'Non',
  draft: 'Brouillon',
  cancelled: 'Annulé',
  amends: 'Remplace',
  ticked: 'Options',
};

/** How a document is put into words for someone who may have no account, such as a customer. */
export interface Voice {
  readonly locale: string;
  readonly notation: Notation;
  readonly words: typeof english;
  /** Text with no translation stays as it is. */
  label(text: string): string;
}

/** A language, and perhaps a region that decides how dates and numbers look: `fr`, `en-GB`. */
export function isSpoken(locale: string): boolean {
  return /^(en|fr)(-([A-Z]{2}|\d{3}))?$/.test(locale);
}

export async function voiceOf(
  doctypes: Iterable<Doctype>,
  locale: string,
  timeZone: string | undefined,
): Promise<Voice> {
  const isFrench = locale.startsWith('fr');
  const labels = isFrench
    ? { ...(await import('./fr/index.ts')).labels, ...ownLabels(doctypes, 'fr') }
    : {};
  return {
    locale,
    notation: notationOf(locale, timeZone),
    words: isFrench ? french : english,
    label: (text) => (Object.hasOwn(labels, text) && labels[text]) || text,
  };
}
