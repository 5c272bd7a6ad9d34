import { DocShare } from '../../doctypes/built-in/doc-share.ts';
import type { UserAccess } from '../../engine/access.ts';
import { ADMINISTRATOR, AUTOMATIC_ROLES } from '../../engine/role-names.ts';
import { attempt } from '../../errors/failure.ts';
import type { Grant } from '../command.ts';
import type { Context } from '../context.ts';
import { seriesName } from '../naming.ts';
import { type Breadth, breadthOf, narrowestFirst } from './breadth.ts';
import { type Case, withRole } from './case.ts';
import { type Run, commandFor, shareFlagFor } from './grant.ts';
import { isMet } from './need.ts';

/** A grant that would do, and that this approver can make. */
export type Offer = { readonly latest?: string } & (
  { readonly kind: 'share' } | ({ readonly kind: 'role'; readonly role: string } & Breadth)
);

/** What one approver can do about one request. */
export interface Advice {
  /** Narrowest first. `latest` is when the approver's own access, and so the grant, must end. */
  readonly offers: readonly Offer[];
  /** The asker has it by now, so there is nothing to grant. */
  readonly isMet: boolean;
  /** The types on which a restriction stops the asker, or with `isUnseen`, may. */
  readonly restrictions: readonly string[];
  /** The asker's roles are enough: only a restriction can be in the way. */
  readonly hasRole: boolean;
  /** It is about a document that the approver cannot judge by, and that may not exist. */
  readonly isUnseen: boolean;
  /** The approver would see the document if it existed, and it does not. */
  readonly isMissing: boolean;
}

const NO_SUCH_DOCUMENT: Advice = {
  offers: [],
  isMet: false,
  restrictions: [],
  hasRole: false,
  isUnseen: false,
  isMissing: true,
};

const ROLES_OFFERED = 3;
const MINUTE = 60_000;
const FAR = 3650 * 86_400_000;

/** A quick no for the many who could grant nothing to anyone. */
export function mayGrantAnything(access: UserAccess): boolean {
  return (
    access.isSystemManager ||
    access.canAny('write', 'User') ||
    access.schema.parents.some(
      ({ name }) => access.canAny('share', name) || access.canAny('setUserPermissions', name),
    )
  );
}

/**
 * Undefined for someone who could not grant it, whom the request therefore never reaches. A System
 * Manager always could, if need be by editing a role. It needs the whole company.
 */
export async function adviceOn(asked: Case, context: Context, run: Run) {
  const { access } = context;
  const { asker, need, judged } = asked;
  if (asked.user === access.user || asker.profile.status !== 'member') return undefined;
  if (asked.isMissing) return access.isSystemManager ? NO_SUCH_DOCUMENT : undefined;

  const isUnseen = need.docName !== undefined && !judged;
  const restrictions = restrictionsInTheWay(asked);
  const hasRole = isMet(asker, need, undefined);
  const met = isSettled(asked);
  const share = shareFlagFor(asked, context) && (await tried({ kind: 'share' }));
  const offers = share ? [share] : [];
  let roles = 0;
  for (const role of rolesThatWouldDo(asked, context)) {
    const offer = await tried(role);
    if (offer) offers.push(offer);
    if (offer && ++roles === ROLES_OFFERED) break;
  }
  const lifts = hasRole && restrictions.some((type) => access.canAny('setUserPermissions', type));
  if (offers.length === 0 && !lifts && !access.isSystemManager) return undefined;

  // Someone else's restrictions are told only to those who manage them.
  const told = restrictions.filter(
    (type) => access.isSystemManager || access.canAny('setUserPermissions', type),
  );
  return {
    offers: met ? [] : offers,
    isMet: met,
    restrictions: told,
    hasRole: hasRole && told.length > 0,
    isUnseen,
    isMissing: false,
  } satisfies Advice;

  /** Runs the real command, for a minute and then for years, and keeps nothing of it. */
  async function tried(offer: Offer): Promise<Offer | undefined> {
    const refusalFor = async (milliseconds: number) => {
      const grant = trialGrant(offer, new Date(+context.now + milliseconds), context);
      const command = await attempt(() => commandFor(grant, asked, context));
      const result = command.ok ? await run(command.value, context) : command;
      return result.ok ? undefined : result.error;
    };
    if (await refusalFor(MINUTE)) return undefined;
    const refusal = await refusalFor(FAR);
    const isCapped =
      refusal?.code === 'share-outlasts-own' || refusal?.code === 'role-outlasts-own';
    return isCapped ? { ...offer, latest: refusal.details.until } : offer;
  }
}

/** Administrator would always do, and is never the answer to a request. */
export function wouldDo(role: string, asked: Case, context: Context): boolean {
  if (role === ADMINISTRATOR || AUTOMATIC_ROLES.includes(role)) return false;
  return isMet(withRole(asked, role, context), asked.need, asked.judged);
}

/** Whether the asker has what they asked for, as far as this approver can tell. */
export function isSettled(asked: Case): boolean {
  return isMet(asked.asker, asked.need, asked.judged) && restrictionsInTheWay(asked).length === 0;
}

function rolesThatWouldDo(asked: Case, context: Context) {
  const { access, engine } = context;
  if (!access.canAny('write', 'User')) return [];
  const { asker, need, judged } = asked;
  // Where their roles are enough already, any other would seem to do.
  const isBesideThePoint = isMet(asker, need, judged);
  return (access.isSystemManager ? [...engine.directory.roles.keys()] : access.roles)
    .filter((role) => !isBesideThePoint && wouldDo(role, asked, context))
    .toSorted()
    .map((role) => ({
      kind: 'role' as const,
      role,
      ...breadthOf(asker, withRole(asked, role, context)),
    }))
    .toSorted(narrowestFirst);
}

function restrictionsInTheWay({ asker, need, judged }: Case): string[] {
  const checks = asker.on(need.docType ?? '')?.restrictions;
  if (!checks) return [];
  const sets = [checks.ownName, ...checks.links.map(({ set }) => set)];
  const all = sets.flatMap((set) => set?.type ?? []);
  if (judged) {
    const breaches = isMet(asker, need, judged) ? [] : checks.breaches(judged);
    return [...new Set(breaches.map(({ set }) => set.type))];
  }
  const named = all.filter((type) => need.docName !== undefined || type === need.restrictedBy);
  return [...new Set(named)];
}

/** Counting starts at 1, so no real share has the name that is tried. */
function trialGrant(offer: Offer, end: Date, { seriesPart }: Context): Grant {
  const until = end.toISOString();
  return offer.kind === 'share'
    ? { kind: 'share', name: seriesName(DocShare.series ?? '', seriesPart, 0), until }
    : { kind: 'role', role: offer.role, row: 'trial', until };
}
