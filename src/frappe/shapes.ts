/** The parts of Frappe's records that are read. Other keys are ignored; an absent flag is 0. */
import { z } from 'zod';
import { quote } from '../formats/problem.ts';

export const flag = z
  .literal([0, 1, '0', '1', false, true, null], {
    error: ({ input }) => `A flag is 0 or 1, not ${quote(input)}.`,
  })
  .optional()
  .transform((given) => Number(given) === 1);

/** Frappe writes an empty value as null or as "", and some names and defaults as numbers. */
export const text = z
  .union([z.string(), z.number()], 'Expected text, in quotes.')
  .nullish()
  .transform((given) => String(given ?? '').trim() || undefined);

export const name = text.pipe(z.string({ error: 'This is required.' }));

export const listOf = <Item extends z.ZodType>(item: Item) =>
  z
    .array(item)
    .nullish()
    .transform((items) => items ?? []);

const level = text
  .refine((given) => /^\d*$/.test(given ?? ''), 'A level is a whole number.')
  .transform((given) => Number(given ?? 0));

const ruleShape = z.object({
  role: name,
  permlevel: level,
  if_owner: flag,
  read: flag,
  select: flag,
  write: flag,
  create: flag,
  delete: flag,
  submit: flag,
  cancel: flag,
  amend: flag,
  report: flag,
  export: flag,
  import: flag,
  share: flag,
  print: flag,
  email: flag,
  set_user_permissions: flag,
});

export const customRuleShape = ruleShape.extend({ parent: name });

export const fieldShape = z.object({
  fieldname: name,
  fieldtype: text.transform((given) => given ?? 'Data'),
  label: text,
  description: text,
  options: text,
  default: text,
  permlevel: level,
  ignore_user_permissions: flag,
  allow_on_submit: flag,
  mask: flag,
  reqd: flag,
  read_only: flag,
  hidden: flag,
  non_negative: flag,
  in_list_view: flag,
  unique: flag,
  set_only_once: flag,
  is_virtual: flag,
  fetch_from: text,
  depends_on: text,
  mandatory_depends_on: text,
  read_only_depends_on: text,
});

export const doctypeShape = z.object({
  name,
  module: text,
  istable: flag,
  issingle: flag,
  is_submittable: flag,
  is_tree: flag,
  nsm_parent_field: text,
  allow_import: flag,
  in_create: flag,
  autoname: text,
  title_field: text,
  search_fields: text,
  field_order: listOf(name),
  fields: listOf(fieldShape),
  permissions: listOf(ruleShape),
});

export type FrappeRule = z.infer<typeof ruleShape>;
export type FrappeField = z.infer<typeof fieldShape>;
export type FrappeDoctype = z.infer<typeof doctypeShape>;
