import type { Doctype } from '../../engine/doctype.ts';
import { type Problem, quote, unknown } from '../../formats/problem.ts';

/** A text is translated wherever it shows, so all doctypes must agree on it. */
export function* problemsInTranslations(doctypes: readonly Doctype[]): Iterable<Problem> {
  const earlier = new Map<string, { text: string; doctype: string }>();
  for (const [index, doctype] of doctypes.entries()) {
    const known = textsOf(doctype);
    for (const [language, texts = {}] of Object.entries(doctype.translations ?? {})) {
      for (const [english, text] of Object.entries(texts)) {
        const path = [index, 'translations', language, english];
        const first = earlier.get(`${language} ${english}`) ?? { text, doctype: doctype.name };
        earlier.set(`${language} ${english}`, first);
        if (!known.includes(english)) {
          yield { path, message: unknown('text', english, known), isInKey: true };
        } else if (first.text !== text) {
          yield { path, message: `${first.doctype} translates this as ${quote(first.text)}.` };
        }
      }
    }
  }
}

function textsOf({ label, pluralLabel, nameLabel, module, fields }: Doctype): string[] {
  const ofFields = fields.flatMap((field) => [
    field.label,
    field.description,
    field.section,
    ...(field.options ?? []),
  ]);
  return [...new Set([label, pluralLabel, nameLabel, module, ...ofFields])].filter(
    (text) => text !== undefined,
  );
}
