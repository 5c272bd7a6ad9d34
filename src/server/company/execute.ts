import { type Command, isAboutComment } from '../../commands/command.ts';
import type { Change, Context } from '../../commands/context.ts';
import { refOf } from '../../commands/links.ts';
import { runCommand } from '../../commands/run-command.ts';
import { SEED_PART } from '../../doctypes/sample/company.ts';
import { type Result, attempt } from '../../errors/failure.ts';
import { applyComment } from '../activity/comments.ts';
import { noteHistory } from '../activity/history.ts';
import { passwordWasSet } from '../auth/set-password.ts';
import { trackLosses } from '../devices/revocations.ts';
import { mailAbout } from '../mail/notices.ts';
import { sendDocument } from '../mail/send-document.ts';
import { type Attribution, changedFields } from './audit.ts';
import { applyConsequences } from './consequences.ts';
import { NO_SECRETS, type PreparedSecrets, storeSecrets } from './secrets.ts';
import type { Transaction } from './transaction.ts';

export interface Actor extends Attribution {
  readonly user: string;
  /** Whose earlier changes are the author's own, and so never conflict: usually an enrolment. */
  readonly origin: string;
  readonly seriesPart: string;
  /** How far the author had read the log; by default, all of it. */
  readonly seen?: number;
}

export function contextFor(transaction: Transaction, actor: Actor, secrets = NO_SECRETS): Context {
  return {
    state: transaction.stateFor(actor.origin),
    engine: transaction.engine,
    access: transaction.accessOf(actor.reviewer ?? actor.user),
    author: actor.user,
    seriesPart: actor.seriesPart,
    seen: actor.seen ?? transaction.head.position,
    secrets: secrets.given,
    now: transaction.now,
  };
}

/** Runs one command under the rights of this moment, and stores and audits what comes of it. */
export async function execute(
  transaction: Transaction,
  command: Command,
  actor: Actor,
  secrets: PreparedSecrets = NO_SECRETS,
): Promise<Result<Change[]>> {
  const { origin, seriesPart: _part, seen: _seen, ...attribution } = actor;
  const context = contextFor(transaction, actor, secrets);
  let result = await runCommand(command, context);
  if (result.ok && command.type === 'email') {
    const sent = await attempt(() => sendDocument(transaction, command, context, attribution));
    if (!sent.ok) result = sent;
  }
  if (!result.ok) {
    const { code } = result.error;
    const refusal = { action: 'refusal', subject: command.type, ...refOf(command), code };
    await transaction.audit({ ...attribution, ...refusal });
    return result;
  }

  // A command's first change is to its own document, under the name that it has now.
  const [target] = result.value;
  if (isAboutComment(command)) {
    const how = { author: attribution, sendsMail: origin !== SEED_PART };
    if (target?.after) await applyComment(transaction, command, target.after, how);
    return result;
  }

  const renamed = target?.renamedTo ? { from: target.name, to: target.renamedTo } : undefined;
  for (const change of result.value) {
    await transaction.store(change, origin);
    await transaction.audit({
      ...attribution,
      action: actionOf(command, change),
      ...refOf(change),
      fields: changedFields(change),
      renamed: change.before && change.after ? undefined : renamed,
    });
  }
  await noteHistory(transaction, command.type, result.value, attribution);
  for (const change of result.value) await applyConsequences(transaction, change);
  for (const change of command.type === 'rename' ? [] : result.value) {
    await trackLosses(transaction, change);
  }
  // A rename makes no new user or share, and the sample company's people have no inbox.
  if (command.type !== 'rename' && origin !== SEED_PART) {
    for (const change of result.value) await mailAbout(transaction, change);
  }

  if (target) await storeSecrets(transaction.db, target, secrets.stored);
  if (target?.doctype === 'User' && secrets.stored.password !== undefined) {
    await passwordWasSet(transaction, target.name, attribution);
  }
  return result;
}

/** The share or role that an approval gives reads in the audit trail like any other. */
function actionOf(command: Command, { doctype, before }: Change): Command['type'] {
  if (command.type !== 'answer' || doctype === command.doctype) return command.type;
  return before ? 'update' : 'create';
}
