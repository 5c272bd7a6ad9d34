import { z } from 'zod';
import { type Doctype, FIELD_TYPES, type Field, type Formula } from '../../engine/doctype.ts';
import { STANDARD_KEYS } from '../../engine/document.ts';
import { LEVELS } from '../../engine/grants.ts';
import { RIGHTS, flagOf } from '../../engine/rights.ts';
import { quote, unknown } from '../../formats/problem.ts';

function oneOf<const Word extends string>(kind: string, words: readonly Word[]) {
  return z.enum(words, {
    error: ({ input }) => (input === undefined ? undefined : unknown(kind, input, words)),
  });
}

export const rightShape = oneOf('right', RIGHTS);

export const levelShape = z.literal([...Array(LEVELS).keys()], {
  error: ({ input }) => `A level is a whole number from 0 to 9, not ${quote(input)}.`,
});

const text = z.string().min(1);
const flag = z.boolean().optional();
const names = z.array(text);

/** Documents are plain objects, so a field must not shadow what every one of them has. */
export const RESERVED = [...STANDARD_KEYS, ...Object.getOwnPropertyNames(Object.prototype)];

/** `meta` tells the JSON Schema what a `refine` checks. */
const fieldname = z
  .string()
  .regex(/^\p{L}[\p{L}\d_]{0,63}$/u, 'A fieldname is a letter, then up to 63 letters, digits or _.')
  .refine((name) => !RESERVED.includes(name), {
    error: ({ input }) => `${quote(input)} is reserved: every document has it.`,
  })
  .meta({ not: { enum: RESERVED } });

const formula = z
  .strictObject({ multiply: names.min(1), sum: text, join: names.min(1) })
  .partial()
  .refine((given) => Object.keys(given).length === 1, 'Give one of multiply, sum and join.')
  .meta({ minProperties: 1, maxProperties: 1 })
  .transform((given) => given as Formula);

const field = z.strictObject({
  fieldname,
  fieldtype: oneOf('field type', FIELD_TYPES),
  target: text.optional(),
  permLevel: levelShape.optional(),
  ignoreUserPermissions: flag,
  allowOnSubmit: flag,
  label: text.optional(),
  description: text.optional(),
  section: text.optional(),
  required: flag,
  default: z
    .union([z.string(), z.number(), z.boolean()], 'Expected text, a number, true or false.')
    .optional(),
  options: names.optional(),
  min: z.number().optional(),
  max: z.number().optional(),
  readOnly: flag,
  hidden: flag,
  formula: formula.optional(),
} satisfies Record<keyof Field, z.ZodType>);

const defaultRow = z.strictObject({
  role: text,
  permLevel: levelShape.optional(),
  ifOwner: flag,
  ifTeam: flag,
  ...Object.fromEntries(RIGHTS.map((right) => [flagOf(right), flag])),
});

export const doctypeShape: z.ZodType<Doctype> = z.strictObject({
  $schema: z.string().optional(),
  name: z
    .string()
    .regex(
      /^\p{L}([\p{L}\d _-]{0,62}[\p{L}\d])?$/u,
      "A doctype's name is up to 64 letters, digits, spaces, - or _, and starts with a letter.",
    ),
  fields: z.array(field),
  isSubmittable: flag,
  isTransaction: flag,
  isChild: flag,
  isSingle: flag,
  parentField: text.optional(),
  openToRead: flag,
  subject: z
    .strictObject({
      field: text,
      rights: z.array(rightShape),
      readLevels: z.array(levelShape).optional(),
    })
    .optional(),
  permissions: z.array(defaultRow).optional(),
  label: text.optional(),
  pluralLabel: text.optional(),
  module: text.optional(),
  series: z
    .string()
    .regex(/^[\p{L}\d][\p{L}\d-]{0,31}$/u, 'A series is up to 32 letters, digits or -.')
    .optional(),
  nameLabel: text.optional(),
  titleField: text.optional(),
  listFields: names.optional(),
  searchFields: names.optional(),
  rowKey: names.min(1).optional(),
  translations: z.strictObject({ fr: z.record(z.string(), text).optional() }).optional(),
} satisfies Record<keyof Doctype | '$schema', z.ZodType>);
