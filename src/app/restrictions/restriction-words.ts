import type { Values } from '../../client/index.ts';
import type { Words } from '../list/list-tailoring.ts';

export const OPTIONS = ['exclude', 'strict', 'isDefault', 'hideDescendants'] as const;

/** The one doctype that a restriction is for, if it is not for all, and its ticked options. */
export function optionsOf(row: Values, { t, wording }: Words): string {
  const only = !row.applyToAllDoctypes && row.applicableFor;
  return [
    ...(only ? [t('restrictions.onlyIn', { doctypes: wording.doctypes(String(only)) })] : []),
    ...OPTIONS.filter((option) => row[option]).map((each) => wording.path('UserPermission', each)),
  ].join(', ');
}
