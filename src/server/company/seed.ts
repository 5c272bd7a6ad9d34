import type { Command } from '../../commands/command.ts';
import { diff } from '../../commands/diff.ts';
import { refOf } from '../../commands/links.ts';
import { SEED_PART, type Seed } from '../../doctypes/sample/company.ts';
import { KeywardError } from '../../errors/failure.ts';
import { execute } from './execute.ts';
import type { Transaction } from './transaction.ts';

/** Builds a company through the same commands as typing, so that no rule is passed by. */
export async function plant(transaction: Transaction, seeds: readonly Seed[], founder: string) {
  const { now } = transaction;
  for (const seed of seeds) {
    transaction.now = seed.at === undefined ? now : new Date(seed.at);
    const actor = { user: seed.by ?? founder, origin: SEED_PART, seriesPart: SEED_PART };
    for (const command of await commandsFor(seed, transaction)) {
      const user = (command.type === 'answer' && seed.answer?.by) || actor.user;
      const result = await execute(transaction, command, { ...actor, user });
      if (!result.ok) throw new KeywardError(result.error);
    }
  }
  transaction.now = now;
}

async function commandsFor(seed: Seed, transaction: Transaction): Promise<Command[]> {
  const { schema } = transaction.engine;
  const { values, owner, ownerTeam, docstatus = 0, answer } = seed;
  const ref = refOf(seed);
  if (seed.comment)
    return [{ type: 'comment', ...ref, comment: crypto.randomUUID(), ...seed.comment }];
  const doctype = schema.get(seed.doctype);
  const stored = await transaction.get(ref);
  const base = stored?.version ?? 0;
  return [
    stored && doctype
      ? { type: 'update', ...ref, base, edits: diff(schema, doctype, stored, values) }
      : { type: 'create', ...ref, values, owner, ownerTeam },
    ...(stored && (owner || ownerTeam)
      ? [{ type: 'assign' as const, ...ref, owner, ownerTeam }]
      : []),
    ...(['submit', 'cancel'] as const).slice(0, docstatus).map((type) => ({ type, ...ref, base })),
    ...(answer ? [{ type: 'answer', ...ref, ...answer } as const] : []),
  ];
}
