import type { DoctypeInfo } from '../../client/index.ts';

/** Not where Keyward alone fills in a required field, as it does for a Session. */
export function canAdd({ rights, isSingle, fields }: DoctypeInfo): boolean {
  const isAutomatic = fields.some(
    (field) => field.required && field.readOnly && field.default === undefined,
  );
  return rights.includes('create') && !isSingle && !isAutomatic;
}
