import { pathOf } from '../../commands/input.ts';
import { fieldLinks, keyOf, standardLinks } from '../../commands/links.ts';
import type { Doctype, Field } from '../../engine/doctype.ts';
import { type Document, type Values, rowsOf, textOf } from '../../engine/document.ts';
import { fail } from '../../errors/failure.ts';
import type { Mistake } from '../../errors/mistake.ts';
import type { Desk } from '../workspace/desk.ts';
import type { LinkFinder } from './link-finder.ts';

export const OWNER_FIELDS: readonly Field[] = [
  { fieldname: 'owner', fieldtype: 'Link', target: 'User' },
  { fieldname: 'ownerTeam', fieldtype: 'Link', target: 'Team' },
];

export function isSetByKeyward({ readOnly, formula }: Field): boolean {
  return Boolean(readOnly || formula);
}

/** A record's values with links as names, less what Keyward alone sets. */
export async function wantedValues(
  desk: Desk,
  doctype: Doctype,
  given: Values,
  { stored, links }: { stored: Document | undefined; links: LinkFinder },
): Promise<Values> {
  const mistakes: Mistake[] = [];
  const linked = stored ? [...fieldLinks(desk.schema, stored), ...standardLinks(stored)] : [];
  const held = new Set(linked.map(({ to }) => keyOf(to)));

  async function nameFor(target: string, text: string, place: Omit<Mistake, 'code'>) {
    const { series, isChild } = desk.schema.get(target) ?? { isChild: true };
    // A link that is already there may be to a document that this user cannot see.
    if (isChild || held.has(keyOf({ doctype: target, name: text }))) return text;
    const names = await links.find(desk, target, text);
    if (names.length > 1) mistakes.push({ ...place, code: 'ambiguous-link', limit: names.length });
    // Only what could be a name is left for the server, which knows every document, to judge.
    if (names.length === 0 && series !== undefined && !text.startsWith(`${series}-`)) {
      mistakes.push({ ...place, code: 'missing-link' });
    }
    return names[0] ?? text;
  }

  async function resolve(fields: readonly Field[], values: Values, table?: Field, row?: string) {
    const wanted: Record<string, unknown> = { ...values };
    for (const field of fields) {
      const { fieldname, fieldtype, target = '' } = field;
      const text = textOf(values, fieldname);
      if (isSetByKeyward(field)) delete wanted[fieldname];
      else if (fieldtype === 'Table' && Array.isArray(values[fieldname])) {
        const rows = [];
        for (const [index, each] of rowsOf(values, fieldname).entries()) {
          rows.push(await resolve(desk.schema.childFields(field), each, field, String(index + 1)));
        }
        wanted[fieldname] = rows;
      } else if (text !== undefined && (fieldtype === 'Link' || fieldtype === 'DynamicLink')) {
        const to = fieldtype === 'Link' ? target : textOf({ ...stored, ...values }, target);
        wanted[fieldname] = await nameFor(to ?? '', text, { field: pathOf(fieldname, table), row });
      }
    }
    return wanted;
  }

  const wanted = await resolve([...doctype.fields, ...OWNER_FIELDS], given);
  if (mistakes.length > 0) fail('invalid', { doctype: doctype.name, mistakes });
  return wanted;
}
