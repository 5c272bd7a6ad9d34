import type { TFunction } from 'i18next';
import type { OutcomeView } from '../../client/index.ts';
import type { Wording } from '../i18n/wording.ts';

interface Words {
  readonly t: TFunction;
  readonly wording: Wording;
}

/** The form's words for these speak of its controls. */
const IN_OTHER_WORDS = [
  'missing-link',
  'not-a-check',
  'not-a-date',
  'not-a-number',
  'not-a-doctype',
  'not-an-option',
] as const;
const ROWS_SHOWN = 3;
const LENGTH_SHOWN = 300;

/** A record's values as they were understood, so that a misread date or amount shows. */
export function valuesOf(doctype: string, { values, status }: OutcomeView, { t, wording }: Words) {
  const parts = Object.entries(values).flatMap(([key, value]) => {
    const rows: unknown[] = Array.isArray(value) ? value : [];
    const shown = Array.isArray(value) ? rows.slice(0, ROWS_SHOWN) : value;
    const more = rows.length - ROWS_SHOWN;
    const text = [
      ...wording.value(wording.fieldAt(doctype, key), shown).slice(0, LENGTH_SHOWN).split('\n'),
      ...(more > 0 ? [t('transfer.more', { more })] : []),
    ].join(' / ');
    if (text === '' && status !== 'updated') return [];
    return [t('form.at', { place: wording.path(doctype, key), text: text || t('common.empty') })];
  });
  return parts.join(' · ');
}

/** A mistake in a child row names the line of the file that it is on. */
export function reasonsOf({ error, line }: OutcomeView, { t, wording }: Words): string[] {
  if (!error) return [];
  if (error.code === 'field-forbidden') {
    const { doctype, fields } = error.details;
    const labels = wording.format.list(fields.map((field) => wording.path(doctype, field)));
    return [t('transfer.notYours', { fields: labels })];
  }
  if (error.code !== 'invalid') return [wording.failure(error), ...wording.reasons(error)];
  const { doctype, mistakes } = error.details;
  const reasons = mistakes.map((mistake) => {
    const { field, row, code } = mistake;
    const own = IN_OTHER_WORDS.find((each) => each === code);
    const text = own ? t(`transfer.mistakes.${own}`) : wording.mistake(mistake);
    if (field === '') return text;
    const label = wording.path(doctype, field);
    const isElsewhere = row !== undefined && row !== String(line);
    const place = isElsewhere ? t('form.row', { table: label, number: row }) : label;
    return t('form.at', { place, text });
  });
  return [...new Set(reasons)];
}
