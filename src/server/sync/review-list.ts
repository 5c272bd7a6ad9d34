import type { Command } from '../../commands/command.ts';
import { keyOf, refOf } from '../../commands/links.ts';
import { targetOf } from '../../commands/policies/doc-share.ts';
import { hasOnAll } from '../../commands/rights.ts';
import { madeBy } from '../../commands/subject.ts';
import type { UserAccess } from '../../engine/access.ts';
import type { Document, Ref } from '../../engine/document.ts';
import type { CompanyEngine } from '../../engine/engine.ts';
import type { Right } from '../../engine/rights.ts';
import { type Failure, failure } from '../../errors/failure.ts';
import { dependantsOf } from '../../protocol/dependants.ts';
import type { Digest } from '../../protocol/digest.ts';
import { ITEMS_PER_REVIEW, type ReviewItem, type ReviewList } from '../../protocol/review.ts';
import type { Enrolment } from '../auth/enrolments.ts';
import type { Caller } from '../auth/sessions.ts';
import type { Company } from '../company/company.ts';
import { getDocument } from '../storage/documents.ts';
import type { Db } from '../storage/tables.ts';
import { OPEN, type Outcome, asProblem, openOutcomes, openWork } from './outcomes.ts';
import { onlyShown } from './readable.ts';

export interface Reviewer {
  readonly db: Db;
  readonly engine: CompanyEngine;
  readonly access: UserAccess;
  /** The enrolment that they ask from. Its work is theirs to settle as its author. */
  readonly enrolment: string;
  readonly digest: Digest;
}

const NEEDS = {
  create: 'create',
  update: 'write',
  submit: 'submit',
  cancel: 'cancel',
  delete: 'delete',
  amend: 'amend',
  assign: 'assign',
  rename: 'write',
  email: 'email',
  answer: 'write',
  unshare: 'share',
  unrestrict: 'write',
  // Reading is enough to write one, but not to pass or discard someone else's.
  comment: 'write',
  uncomment: 'write',
} as const satisfies Record<Command['type'], Right>;

export function reviewList(company: Company, _request: unknown, caller: Caller) {
  return company.read(({ db, engine, accessOf, releaseEngine }) => {
    const access = accessOf(caller.user);
    releaseEngine();
    return listFor({ db, engine, access, enrolment: caller.enrolment.id, digest: company.digest });
  });
}

const counted = new WeakMap<UserAccess, { stamp: string; count: number }>();

/** For the badge. Every pull asks, so it is counted again only when rights or open work change. */
export async function countToReview(reviewer: Reviewer): Promise<number> {
  const open = await openWork(reviewer.db);
  if (open === '') return 0;
  const stamp = `${reviewer.enrolment} ${open}`;
  let known = counted.get(reviewer.access);
  if (known?.stamp !== stamp) known = { stamp, count: (await listFor(reviewer)).items.length };
  counted.set(reviewer.access, known);
  return known.count;
}

async function listFor(reviewer: Reviewer): Promise<ReviewList> {
  const { db } = reviewer;
  const authors = await db
    .selectFrom('enrolments')
    .selectAll()
    .where('id', 'in', db.selectFrom('outcomes').select('enrolment').where('status', 'in', OPEN))
    .orderBy('user_name')
    .orderBy('enrolled_at')
    .execute();
  const items: ReviewItem[] = [];
  for (const author of authors) {
    for (const item of await itemsOf(reviewer, author)) {
      if (items.length === ITEMS_PER_REVIEW) return { items, more: true };
      items.push(item);
    }
  }
  return { items, more: false };
}

/** The open commands of one enrolment that this reviewer could have made, as far as they may see them. */
export async function itemsOf(reviewer: Reviewer, author: Enrolment): Promise<ReviewItem[]> {
  const { db, access, digest } = reviewer;
  if (author.id === reviewer.enrolment) return [];
  const isOwn = author.user_name === access.user;
  // Work from a device that was shut out takes a second person, where there can be one.
  if (isOwn && author.standing !== 'active' && !access.isAdministrator) return [];

  const outcomes = await openOutcomes(db, author.id);
  const unmade = new Map<string, { doc: Document; by: string }>();
  const items: ReviewItem[] = [];
  for (const outcome of outcomes) {
    const find: Find = async (ref) => {
      const [stored, own] = [await getDocument(db, ref), unmade.get(keyOf(ref))];
      if (!stored || !own) return stored ?? own?.doc;
      // What does not build on the unmade one was done to its namesake, and quotes that one's values.
      const isOnOwn = own.by === outcome.id || dependantsOf(own.by, outcomes).includes(outcome);
      return isOnOwn ? own.doc : stored;
    };
    const command = outcome.kept?.command;
    const made = command && madeBy(command);
    if (made) {
      const doc = await asMade(command, made, author, reviewer, find);
      unmade.set(keyOf(made), { doc, by: outcome.id });
    }
    if (!access.isAdministrator && !(command && (await mayReview(access, command, find)))) continue;

    const doc = command && (await find(command));
    const readable = command && access.fields('read', doc ?? { ...refOf(command) });
    const shown =
      command && onlyShown(command, (path) => access.isAdministrator || !!readable?.includes(path));
    const isPartial = JSON.stringify(shown) !== JSON.stringify(command);
    items.push({
      ...asProblem(outcome),
      command: shown,
      error: isPartial ? undefined : reasonFor(outcome, access),
      enrolment: author.id,
      author: author.user_name,
      // Of what is shown, since a digest of a hidden price would give it away to a patient guesser.
      digest: digest([shown, isPartial, outcome.at]),
      isPartial,
    });
  }
  return items;
}

type Find = (ref: Ref) => Promise<Document | undefined>;

/** The document as it would be stored, which is what rights on it are judged by. */
async function asMade(
  command: Command,
  made: Ref,
  { user_name: user }: Enrolment,
  { engine }: Reviewer,
  find: Find,
): Promise<Document> {
  const teams = engine.directory.teamsOf(user);
  const owners = { owner: user, ownerTeam: teams.length === 1 ? teams[0]?.name : null };
  if (command.type !== 'create') return { ...(await find(command)), ...made, ...owners };
  return {
    ...command.values,
    ...made,
    _withheld: undefined,
    owner: command.owner === undefined ? user : command.owner,
    ownerTeam: command.ownerTeam ?? owners.ownerTeam,
  };
}

async function mayReview(access: UserAccess, command: Command, find: Find): Promise<boolean> {
  const right = NEEDS[command.type];
  const doc = await find(command);
  // Nothing says whose a deleted document was, so it takes the right to read them all.
  if (!doc) {
    return hasOnAll(access, 'read', command.doctype) && access.canAny(right, command.doctype);
  }
  if (!access.can('read', doc)) return false;
  if (access.can(right, doc)) return true;
  const shared = doc.doctype === 'DocShare' ? await find(targetOf(doc)) : undefined;
  return shared !== undefined && access.can('share', shared);
}

/** Why the author lacked a right names their roles and restrictions, which are not for every reviewer. */
function reasonFor({ error }: Outcome, access: UserAccess): Failure | undefined {
  if (error?.code === 'roles-kept-apart' && !access.isSystemManager) {
    return failure('duties-kept-apart');
  }
  if (error?.code !== 'forbidden' || access.isAdministrator) return error;
  const details = { right: error.details.right, doctype: error.details.doctype };
  return failure('forbidden', { ...details, reason: '', steps: [] });
}
