import { z } from 'zod';
import { isValues } from '../../commands/relink.ts';
import { repeats, under, verdict } from '../../formats/problem.ts';
import { scrubbed } from '../names.ts';
import { type Found, parseKind, parseRecord } from '../records.ts';
import {
  type FrappeDoctype,
  customRuleShape,
  doctypeShape,
  fieldShape,
  name,
  text,
} from '../shapes.ts';

const customFieldShape = z.object({ dt: name, insert_after: text });

const setterShape = z.object({
  doc_type: name,
  field_name: text,
  property: name,
  value: z.unknown(),
});

/** The DocTypes among some records, as Frappe sees them once the customisations there are applied. */
export function customisedDoctypes(records: readonly Found[]): FrappeDoctype[] {
  const found = records.filter(({ kind }) => kind === 'DocType');
  const doctypes = found.map((record) => parseRecord(record, doctypeShape));
  const twins = repeats(doctypes, (doctype) => scrubbed(doctype.name));
  for (const [index, { file, path }] of found.entries()) {
    const fields = repeats(doctypes[index]?.fields ?? [], (field) => field.fieldname);
    const problems = [
      ...(twins.includes(index)
        ? [{ path: ['name'], message: 'Another DocType has this name.' }]
        : []),
      ...fields.map((at) => ({ path: ['fields', at], message: 'An earlier field has this name.' })),
    ];
    file.accept(verdict(undefined, under(path, problems)));
  }

  const byName = new Map(doctypes.map((doctype) => [doctype.name, doctype]));
  for (const record of records.filter(({ kind }) => kind === 'Custom Field')) {
    addField(record, byName);
  }
  for (const record of records.filter(({ kind }) => kind === 'Property Setter')) {
    setProperty(record, byName);
  }
  const rules = parseKind(records, 'Custom DocPerm', customRuleShape);
  return doctypes.map((doctype) => {
    const custom = rules.filter(({ parent }) => parent === doctype.name);
    return custom.length > 0 ? { ...doctype, permissions: custom } : doctype;
  });
}

function addField(record: Found, doctypes: ReadonlyMap<string, FrappeDoctype>): void {
  const { dt, insert_after: after = '' } = parseRecord(record, customFieldShape);
  const field = parseRecord(record, fieldShape);
  const doctype = doctypes.get(dt);
  if (!doctype) return;
  doctype.fields = [...doctype.fields.filter((each) => each.fieldname !== field.fieldname), field];
  const order = [...new Set([...doctype.field_order, ...doctype.fields.map((f) => f.fieldname)])];
  const others = order.filter((each) => each !== field.fieldname);
  const place = others.indexOf(after) + 1 || others.length;
  doctype.field_order = others.toSpliced(place, 0, field.fieldname);
}

const FIXED = ['name', 'fieldname', 'fields', 'field_order', 'permissions'];

function setProperty(record: Found, doctypes: ReadonlyMap<string, FrappeDoctype>): void {
  const { doc_type, field_name, property } = parseRecord(record, setterShape);
  const doctype = doctypes.get(doc_type);
  const target = field_name ? doctype?.fields.find((f) => f.fieldname === field_name) : doctype;
  const shapes: Record<string, z.ZodType> = (field_name ? fieldShape : doctypeShape).shape;
  const shape = Object.hasOwn(shapes, property) && !FIXED.includes(property) && shapes[property];
  if (!target || !shape || !isValues(record.data)) return;
  const value = { ...record, path: [...record.path, 'value'], data: record.data.value };
  Object.assign(target, { [property]: parseRecord(value, shape) });
}
