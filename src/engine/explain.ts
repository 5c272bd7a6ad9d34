import type { DoctypeAccess } from './doctype-access.ts';
import type { DocumentLike } from './document.ts';
import type { Explanation, ShareHolder, Step } from './explanation.ts';
import { grantsOn } from './grants.ts';
import type { Profile } from './profile.ts';
import { reasonOf } from './reason.ts';
import type { ShareRecord } from './records.ts';
import { CREATE, type Mask, READ, type Right, SELECT, bitOf } from './rights.ts';
import { ADMINISTRATOR } from './role-names.ts';
import type { Schema } from './schema.ts';
import { isUnexpired, rightsOfShare } from './shares.ts';

export interface Question {
  readonly schema: Schema;
  readonly profile: Profile;
  readonly access: DoctypeAccess | undefined;
  readonly right: Right;
  readonly doctype: string;
  /** Without a document, the question is `canAny`. */
  readonly doc: DocumentLike | undefined;
}

const ALLOWING = new Set<Step['code']>([
  'administrator',
  'open-to-read',
  'own-record',
  'role-grants',
  'share-grants',
]);

/** Walks the rules row by row, where `can` tests compiled masks. The two always agree. */
export function explain(question: Question): Explanation {
  const steps = stepsOf(question);
  const allowing = steps.filter((step) => ALLOWING.has(step.code));
  const byRole = allowing.filter((step) => step.code !== 'share-grants');
  const roles = allowing.flatMap((step) => {
    if (step.code === 'administrator') return [ADMINISTRATOR];
    return step.code === 'role-grants' ? [step.role] : [];
  });
  return {
    allowed: allowing.length > 0,
    grantedByRoles: [...new Set(roles)],
    denialReason: allowing.length > 0 ? undefined : reasonOf(question, steps),
    viaSharing: allowing.length > 0 && byRole.length === 0,
    isOwnerBased:
      byRole.length > 0 &&
      byRole.every((step) => step.code === 'role-grants' && step.scope !== 'all'),
    steps,
  };
}

function stepsOf({ schema, profile, access, right, doctype, doc }: Question): Step[] {
  const bit = bitOf(right);
  if (bit === 0) return [{ code: 'unknown-right' }];
  if (!access) return [{ code: schema.get(doctype) ? 'child-doctype' : 'unknown-doctype' }];
  if ((access.possible & bit) === 0) return [{ code: 'not-submittable' }];
  if (profile.status === 'unknown') return [{ code: 'unknown-user' }];
  if (profile.status === 'disabled') return [{ code: 'disabled-user' }];

  const administrator = profile.roles.find((role) => role.name === ADMINISTRATOR);
  if (administrator) return [{ code: 'administrator', ...through(administrator.team) }];
  if (profile.status === 'member' && access.doctype.openToRead && bit & (READ | SELECT)) {
    return [{ code: 'open-to-read' }];
  }
  if (doc && access.subject & bit && access.isAbout(doc)) return [{ code: 'own-record' }];
  return [...roleSteps(profile, access, bit, doc), ...shareSteps(profile, access, bit, doc)];
}

function roleSteps(
  profile: Profile,
  access: DoctypeAccess,
  right: Mask,
  doc: DocumentLike | undefined,
): Step[] {
  const steps = profile.roles.flatMap((role) =>
    grantsOn(access.doctype.name, role)
      .filter((grant) => grant.level === 0 && grant.rights & right)
      .map(({ scope }): Step => {
        const row = { role: role.name, ...through(role.team), scope };
        if (!doc) return { code: 'role-grants', ...row };
        if (!access.reaches(scope, doc, right === CREATE)) return { code: 'out-of-scope', ...row };
        const skips = scope !== 'all' && right !== CREATE && access.owns(doc, false);
        const passes = skips || access.restrictions.pass(doc);
        return { code: passes ? 'role-grants' : 'role-restricted', ...row };
      }),
  );
  if (steps.length === 0) return [{ code: 'no-role' }];
  const isRestricted = steps.some((step) => step.code === 'role-restricted');
  return doc && isRestricted ? [...steps, ...restrictionSteps(access, doc)] : steps;
}

function restrictionSteps(access: DoctypeAccess, doc: DocumentLike): Step[] {
  const steps = access.restrictions.breaches(doc).map(({ path, set, obstacle }): Step => ({
    code: 'restriction',
    allow: set.type,
    field: path,
    obstacle,
    restrictions: set.rows
      .filter((row) => row.exclude === (obstacle === 'excluded'))
      .map((row) => row.name),
  }));
  return doc._withheld?.pass === false ? [...steps, { code: 'hidden-restriction' }] : steps;
}

function shareSteps(
  profile: Profile,
  access: DoctypeAccess,
  right: Mask,
  doc: DocumentLike | undefined,
): Step[] {
  const shares = access.shares.filter(
    (share) => rightsOfShare(share) & right && (!doc || share.shareName === doc.name),
  );
  const isLive = (share: ShareRecord): boolean => isUnexpired(share, profile.now);
  // One share is enough to open a doctype, and a user may hold thousands.
  return (doc ? shares : shares.filter(isLive).slice(0, 1)).map((share) => ({
    code: isLive(share) ? 'share-grants' : 'share-expired',
    share: share.name,
    ...holderOf(share, profile),
  }));
}

function holderOf(share: ShareRecord, profile: Profile): ShareHolder {
  if (share.user === profile.user) return { to: 'user' };
  if (share.team !== undefined && profile.teams.has(share.team)) {
    return { to: 'team', team: share.team };
  }
  return { to: 'everyone' };
}

function through(team: string | undefined): { team?: string } {
  return team === undefined ? {} : { team };
}
