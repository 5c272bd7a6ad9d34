import type { Doctype, Field } from '../../engine/doctype.ts';
import { keywardName, scrubbed } from '../names.ts';
import type { FrappeDoctype, FrappeField } from '../shapes.ts';
import { type Conversion, convertFields } from './convert-fields.ts';

const LIST_COLUMNS = 5;

/** All of a doctype but its rules. */
export function convertDoctype(conversion: Conversion): Doctype {
  const { source } = conversion;
  const name = keywardName(source.name);
  const hasDocuments = !source.istable && !source.issingle;
  const selfLink = (fieldname: string): FrappeField | undefined =>
    source.fields.find(
      (field) =>
        field.fieldname === fieldname &&
        field.fieldtype === 'Link' &&
        field.options === source.name,
    );
  const parentName = source.nsm_parent_field ?? `parent_${scrubbed(source.name)}`;
  const parent = hasDocuments && source.is_tree ? selfLink(parentName) : undefined;
  const isSubmittable = hasDocuments && source.is_submittable;
  const amended = isSubmittable ? selfLink('amended_from') : undefined;
  const typeOf = (fieldname: string) =>
    source.fields.find((field) => field.fieldname === fieldname)?.fieldtype;

  const fields = convertFields(conversion, [
    ...(parent ? ['lft', 'rgt', 'old_parent'] : []),
    ...(amended ? ['amended_from'] : []),
    ...(hasDocuments && typeOf('naming_series') !== 'Link' ? ['naming_series'] : []),
  ]);
  const naming = hasDocuments ? namingOf(conversion, fields) : {};
  const parentField = parent && fields.get(parent.fieldname);

  // Keyward's restrictions skip a tree's parent and an amendment's original, where Frappe's may not.
  const copy = (fieldname: string, of: string, permLevel?: number): void => {
    const link = { fieldname, fieldtype: 'Link', target: name, permLevel, hidden: true } as const;
    fields.set(fieldname, { ...link, formula: { join: [of] } });
  };
  const isChecked = (link?: FrappeField) => link !== undefined && !link.ignore_user_permissions;
  if (parentField && (isChecked(parent) || isChecked(selfLink('old_parent')))) {
    copy('old_parent', parentField.fieldname, parentField.permLevel);
  }
  if (isChecked(amended)) copy('amended_from', 'amendedFrom');
  if (amended?.permlevel || amended?.mask) {
    conversion.note('amended_from is not guarded: whoever reads an amendment sees what it amends.');
  }

  return {
    name,
    label: name,
    module: source.istable ? undefined : source.module,
    isChild: source.istable || undefined,
    isSingle: (source.issingle && !source.istable) || undefined,
    isSubmittable: isSubmittable || undefined,
    parentField: parentField?.fieldname,
    ...naming,
    ...listingOf(conversion, fields),
    fields: [...fields.values()],
  };
}

/** A field that gave the name becomes a copy of it, so that it is typed once. */
function namingOf({ source, note }: Conversion, fields: Map<string, Field>): Partial<Doctype> {
  const { autoname = '' } = source;
  if (autoname.toLowerCase() === 'prompt') return {};
  if (autoname.startsWith('field:')) {
    const key = autoname.slice('field:'.length).trim();
    const field = fields.get(key);
    if (field?.fieldtype !== 'Data') return {};
    const { fieldname, fieldtype, label, permLevel } = field;
    fields.set(key, {
      fieldname,
      fieldtype,
      label,
      permLevel,
      hidden: true,
      formula: { join: ['name'] },
    });
    return { nameLabel: label };
  }
  const series = seriesOf(source);
  note(`New names look like ${series}-…-0001, with a middle part for each user's device.`);
  return { series };
}

/** The fixed start of Frappe's pattern, or else the doctype's initials. */
function seriesOf({ name, autoname = '', fields }: FrappeDoctype): string {
  const choices = fields.find((field) => field.fieldname === 'naming_series');
  const pattern = autoname.startsWith('naming_series:')
    ? (choices?.default ?? choices?.options ?? '')
    : autoname.replace(/^format:|^(hash|autoincrement|uuid)$/i, '');
  const start = /^[\p{L}\d][\p{L}\d-]{0,31}/u.exec(pattern)?.[0].replace(/-+$/, '');
  return start ?? (name.match(/(?<!\p{L})\p{L}/gu) ?? []).slice(0, 8).join('').toUpperCase();
}

function listingOf({ source, note }: Conversion, fields: ReadonlyMap<string, Field>) {
  const plain = (names: readonly string[]): Field[] =>
    names
      .flatMap((name) => fields.get(name.trim()) ?? [])
      .filter(({ fieldtype }) => fieldtype !== 'Table' && fieldtype !== 'Password');
  const [wanted] = source.istable ? [] : plain([source.title_field ?? '']);
  if (wanted?.permLevel)
    note(`${wanted.fieldname} is not the title, which all who select can see.`);
  const titleField = wanted?.permLevel ? undefined : wanted?.fieldname;

  const listed = source.fields.filter((field) => field.in_list_view).map((f) => f.fieldname);
  const columns = plain([...fields.keys()].filter((name) => listed.includes(name)))
    .filter(({ hidden }) => !hidden)
    .map(({ fieldname }) => fieldname);
  const first = source.istable ? [] : [titleField ?? 'name'];
  const searched = plain(source.search_fields?.split(',') ?? []).map(({ fieldname }) => fieldname);
  return {
    titleField,
    listFields:
      columns.length > 0 ? [...new Set([...first, ...columns])].slice(0, LIST_COLUMNS) : undefined,
    searchFields: searched.length > 0 ? searched : undefined,
  };
}
