import { z } from 'zod';
import { BUILT_IN_DOCTYPES } from '../../doctypes/built-in/index.ts';
import { levelShape } from '../../doctypes/check/doctype-shape.ts';
import type { Field } from '../../engine/doctype.ts';
import { STANDARD_KEYS } from '../../engine/document.ts';
import { Schema } from '../../engine/schema.ts';
import { quote } from '../../formats/problem.ts';
import { timeShape } from './case-shape.ts';

const BUILT_IN = new Schema(BUILT_IN_DOCTYPES);

/** Without these, a record or row would silently do nothing. Other fields may be left out. */
const ESSENTIAL = [
  'role',
  'docType',
  'permission',
  'shareDocType',
  'shareName',
  'allow',
  'forValue',
];

const anything = z.unknown().optional();
const text = z.string().nullish();
const flag = z
  .literal([true, false, 1, 0], {
    error: ({ input }) => `Expected true or false, not ${quote(input)}.`,
  })
  .nullish();
const time = z.preprocess((given) => (given === '' ? null : given), timeShape.nullish());

const STANDARD = {
  ...Object.fromEntries(STANDARD_KEYS.map((key) => [key, anything])),
  owner: text,
  ownerTeam: text,
};

/**
 * What a record of each doctype may hold. Those of a built-in doctype are held to its fields, since
 * a misspelt flag would otherwise read as off. Others may carry more than their doctype declares.
 */
export function recordShapes(schema: Schema): ReadonlyMap<string, z.ZodType> {
  const rowsOf = (table: Field, from: Schema): z.ZodType => {
    const columns = { id: anything, ...valuesOf(from.childFields(table), from) };
    return z.array(from === BUILT_IN ? z.strictObject(columns) : z.looseObject(columns)).nullish();
  };
  const valuesOf = (fields: readonly Field[], from: Schema): Record<string, z.ZodType> =>
    Object.fromEntries(
      fields.map((field) => [
        field.fieldname,
        field.fieldtype === 'Table' ? rowsOf(field, from) : valueOf(field, from === BUILT_IN),
      ]),
    );

  return new Map(
    schema.doctypes.map(({ name, fields }) => {
      const own = { ...STANDARD, ...valuesOf(fields, schema) };
      const builtIn = BUILT_IN.get(name)?.fields;
      const shape = builtIn
        ? z.strictObject({ ...own, ...valuesOf(builtIn, BUILT_IN) })
        : z.looseObject(own);
      return [name, shape];
    }),
  );
}

/** Only the values that can decide access are checked. */
function valueOf({ fieldname, fieldtype }: Field, isBuiltIn: boolean): z.ZodType {
  if (!isBuiltIn) return fieldtype === 'Link' ? text : anything;
  if (ESSENTIAL.includes(fieldname)) return z.string().min(1);
  if (fieldname === 'permLevel') return levelShape.nullish();
  if (fieldtype === 'Check') return flag;
  if (fieldtype === 'Datetime') return time;
  return ['Link', 'Doctype', 'Data'].includes(fieldtype) ? text : anything;
}
