import type { Doctype } from '../engine/doctype.ts';
import { STANDARD_KEYS, type Values, isEmpty } from '../engine/document.ts';
import { fail } from '../errors/failure.ts';
import type { Secrets } from './command.ts';

/** A misspelt field is refused, where passing over it would lose what was typed there. */
export function splitValues(
  doctype: Doctype,
  values: Values,
): { fields: Values; secrets: Secrets } {
  const fields: Record<string, unknown> = {};
  const secrets: Record<string, string> = {};
  for (const [key, value] of Object.entries(values)) {
    if (key === '_withheld' || STANDARD_KEYS.some((standard) => standard === key)) continue;
    const field = doctype.fields.find(({ fieldname }) => fieldname === key);
    if (!field)
      fail('invalid', { doctype: doctype.name, mistakes: [{ field: key, code: 'unknown-field' }] });
    if (field.fieldtype !== 'Password') fields[key] = value;
    else if (!isEmpty(value)) secrets[key] = String(value);
  }
  return { fields, secrets };
}
