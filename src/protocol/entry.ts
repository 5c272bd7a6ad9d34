import * as z from 'zod/mini';
import type { Command } from '../commands/command.ts';
import { LIMITS } from '../commands/limits.ts';
import { count, hasText, line, name, ref, sealed, uuid, values } from './scalars.ts';

const change = { field: name, from: z.unknown(), to: z.unknown() };
const inRow = { table: name, row: name };
const owners = { owner: z.nullish(name), ownerTeam: z.nullish(name) };
const importable = { isImport: z.optional(z.literal(true)) };

const edit = z.discriminatedUnion('op', [
  z.object({ op: z.literal('set'), ...change }),
  z.object({ op: z.literal('set-in-row'), ...inRow, ...change }),
  z.object({ op: z.literal('add-row'), ...inRow, values }),
  z.object({ op: z.literal('remove-row'), ...inRow, from: values }),
  z.object({ op: z.literal('order-rows'), table: name, rows: z.array(name) }),
]);

const until = z.iso.datetime();
const grant = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('share'), name, until }),
  z.object({ kind: z.literal('role'), role: name, row: name, until }),
]);

export const commandSchema: z.ZodMiniType<Command> = z.discriminatedUnion('type', [
  z.object({ type: z.literal('create'), ...ref, ...owners, ...importable, values }),
  z.object({ type: z.literal('update'), ...ref, ...importable, base: count, edits: z.array(edit) }),
  z.object({ type: z.enum(['submit', 'cancel', 'delete']), ...ref, base: count }),
  z.object({ type: z.enum(['amend', 'rename']), ...ref, newName: name }),
  z.object({
    type: z.literal('comment'),
    ...ref,
    comment: uuid,
    text: line(LIMITS.documentBytes),
    mentions: z.array(name).check(z.maxLength(LIMITS.childRows)),
  }),
  z.object({ type: z.literal('uncomment'), ...ref, comment: uuid }),
  z.object({ type: z.literal('assign'), ...ref, ...owners, ...importable }),
  z.object({
    type: z.literal('answer'),
    ...ref,
    decision: z.enum(['approve', 'decline']),
    grant: z.optional(grant),
    note: z.optional(z.string()),
  }),
  z.object({
    type: z.literal('unshare'),
    ...ref,
    user: z.optional(name),
    team: z.optional(name),
    everyone: z.optional(z.literal(true)),
  }),
  z.object({
    type: z.literal('unrestrict'),
    ...ref,
    allow: name,
    forValue: z.optional(name),
    applicableFor: z.nullish(name),
  }),
  z.object({
    type: z.literal('email'),
    ...ref,
    to: z.array(name),
    cc: z.array(name),
    subject: z.string(),
    message: z.string(),
    locale: name,
    withConfidential: z.boolean(),
  }),
]);

export const secretsSchema = z.record(name, z.string());

const numbered = {
  id: uuid,
  /** Counts from 1 within its enrolment. */
  seq: count,
  /** The device's time. It goes into the audit trail, and decides nothing. */
  at: z.iso.datetime(),
  /** The session that it was made in, which the server may not have admitted. */
  session: z.optional(uuid),
};

/** One save, as it is sealed into the outbox. */
export const commandEntry = z.object({
  ...numbered,
  /** How far the device had read the log. */
  seen: count,
  /** Earlier commands that it builds on. It waits until they are applied. */
  dependsOn: z.array(uuid),
  command: commandSchema,
  /** Sealed for the server alone. */
  secrets: z.optional(sealed),
  /** An unapplied command that this one corrects. It takes that one's id, and its dependants. */
  replaces: z.optional(uuid),
});

/** The author's word on commands that were not applied. Retrying a held one confirms it. */
const settlement = z.object({
  ...numbered,
  action: z.enum(['retry', 'discard']),
  entries: z.array(uuid),
});

export type CommandEntry = z.infer<typeof commandEntry>;
export type Settlement = z.infer<typeof settlement>;
export type Entry = CommandEntry | Settlement;

/** Tells the kinds apart first, so that a failure names the field at fault. */
export function parseEntry(value: unknown): z.util.SafeParseResult<Entry> {
  return (hasText('action')(value) ? settlement : commandEntry).safeParse(value);
}
