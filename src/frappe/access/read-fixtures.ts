import { z } from 'zod';
import type { JsonFile } from '../../formats/json-file.ts';
import { parseKind, parseRecord, recordsIn } from '../records.ts';
import { customRuleShape, flag, listOf, name, text } from '../shapes.ts';

/** Frappe matches addresses in any case. Its own two accounts keep their capital. */
const account = (given: string): string => (given.includes('@') ? given.toLowerCase() : given);

const whole = text
  .refine((given) => /^\d*$/.test(given ?? ''), 'Expected a whole number.')
  .transform((given) => Number(given ?? 0));

/** A record made by hand may have only the field that Frappe names it by. */
const namedBy = <Shape extends z.ZodType>(field: string, shape: Shape) =>
  z.preprocess((data) => ({ name: Reflect.get(Object(data), field), ...Object(data) }), shape);

const role = namedBy(
  'role_name',
  z.object({
    name,
    desk_access: flag,
    disabled: flag,
    two_factor_auth: flag,
    restrict_to_domain: text,
  }),
);

const user = namedBy(
  'email',
  z.object({
    name: name.transform(account),
    enabled: flag,
    user_type: text,
    first_name: text,
    middle_name: text,
    last_name: text,
    phone: text,
    mobile_no: text,
    language: text,
    time_zone: text,
    restrict_ip: text,
    login_after: whole,
    login_before: whole,
    simultaneous_sessions: whole,
    roles: listOf(z.object({ role: name })),
    block_modules: listOf(z.object({ module: name })),
  }),
);

const restriction = z.object({
  user: name.transform(account),
  allow: name,
  for_value: name,
  apply_to_all_doctypes: flag,
  applicable_for: text,
  hide_descendants: flag,
  is_default: flag,
});

const share = z.object({
  share_doctype: name,
  share_name: name,
  user: text.transform((given) => given && account(given)),
  everyone: flag,
  read: flag,
  write: flag,
  share: flag,
  submit: flag,
});

const settings = z.object({ apply_strict_user_permissions: flag, time_zone: text });

const KINDS = ['Role', 'Custom DocPerm', 'User', 'User Permission', 'DocShare', 'System Settings'];

export type Fixtures = ReturnType<typeof readFixtures>;
export type FrappeRole = z.infer<typeof role>;
export type FrappeUser = z.infer<typeof user>;
export type FrappeRestriction = z.infer<typeof restriction>;

/** Each record says what it is, so the files may have any names and come in any order. */
export function readFixtures(files: readonly JsonFile[]) {
  const records = files.flatMap(recordsIn);
  const unnamed = records.find(({ kind }) => kind === undefined);
  if (unnamed) parseRecord(unnamed, z.object({ doctype: z.string() }));
  const once = <Item extends { name: string }>(kind: string, shape: z.ZodType<Item>): Item[] => {
    const known = new Map<string, Item>();
    for (const found of records.filter((each) => each.kind === kind)) {
      const isAlike = (item: Item): boolean =>
        JSON.stringify(known.get(item.name) ?? item) === JSON.stringify(item);
      const item = parseRecord(
        found,
        shape.refine(isAlike, `This ${kind} is given twice, differently.`),
      );
      known.set(item.name, item);
    }
    return [...known.values()];
  };
  return {
    roles: once('Role', role),
    users: once('User', user),
    rules: parseKind(records, 'Custom DocPerm', customRuleShape),
    restrictions: parseKind(records, 'User Permission', restriction),
    shares: parseKind(records, 'DocShare', share),
    settings: parseKind(records, 'System Settings', settings),
    otherKinds: [
      ...new Set(records.flatMap(({ kind = '' }) => (KINDS.includes(kind) ? [] : kind))),
    ],
  };
}
