import type { Doctype } from './doctype.ts';
import type { DocumentLike } from './document.ts';
import { type Grant, type Scope, grantsOn } from './grants.ts';
import { recordsIn } from './holder-index.ts';
import type { Profile } from './profile.ts';
import type { ShareRecord } from './records.ts';
import type { RestrictionChecks } from './restriction-checks.ts';
import {
  CREATE,
  EVERY_RIGHT,
  type Mask,
  READ,
  SELECT,
  SUBMISSION,
  WRITE,
  maskOf,
  withImplied,
} from './rights.ts';
import { ADMINISTRATOR } from './role-names.ts';
import { isUnexpired, rightsOfShare } from './shares.ts';

/** A set of field levels, one bit each. */
export type Levels = number;

const LEVEL_ZERO: Levels = 1;
const EVERY_LEVEL: Levels = 0b11_1111_1111;

/** One user's access to one doctype, compiled to bit masks and sets. */
export class DoctypeAccess {
  readonly doctype: Doctype;
  readonly isAdministrator: boolean;
  /** The rights that exist on this doctype. */
  readonly possible: Mask;
  /** Rights on every document, whatever it holds. */
  readonly always: Mask;
  /** Rights from level-0 rows, by their scope. */
  readonly all: Mask;
  readonly team: Mask;
  readonly own: Mask;
  /** Rights on the documents that are about this user. */
  readonly subject: Mask;
  /** The rights that any unexpired share gives. */
  readonly anyShare: Mask;
  readonly shares: readonly ShareRecord[];
  readonly restrictions: RestrictionChecks;
  readonly fieldGrants: readonly Grant[];

  readonly #profile: Profile;
  /** Undefined for a visitor, who owns nothing, not even what has no owner. */
  readonly #user: string | undefined;
  readonly #shared = new Map<unknown, Mask>();

  constructor(doctype: Doctype, profile: Profile, restrictions: RestrictionChecks) {
    const isMember = profile.status === 'member';
    const grants = profile.roles.flatMap((role) => grantsOn(doctype.name, role));
    const possible = doctype.isSubmittable ? EVERY_RIGHT : EVERY_RIGHT & ~SUBMISSION;
    const granted = (scope: Scope): Mask =>
      grants
        .filter((grant) => grant.level === 0 && grant.scope === scope)
        .reduce((mask, grant) => mask | (grant.rights & possible), 0);

    this.doctype = doctype;
    this.#profile = profile;
    this.#user = isMember ? (profile.user ?? undefined) : undefined;
    this.isAdministrator = profile.roles.some((role) => role.name === ADMINISTRATOR);
    this.possible = possible;
    this.all = granted('all');
    this.team = granted('team');
    this.own = granted('own');
    this.subject = isMember ? withImplied(maskOf(doctype.subject?.rights ?? [])) & possible : 0;
    this.fieldGrants = grants.filter((grant) => grant.level > 0);
    this.restrictions = restrictions;
    this.always =
      (this.isAdministrator ? possible : 0) |
      (isMember && doctype.openToRead ? READ | SELECT : 0) |
      (this.restrictions.isEmpty ? this.all : 0);

    this.shares = recordsIn(profile.shares.get(doctype.name));
    let anyShare = 0;
    for (const share of this.shares) {
      if (!isUnexpired(share, profile.now)) continue;
      const rights = rightsOfShare(share) & possible;
      this.#shared.set(share.shareName, (this.#shared.get(share.shareName) ?? 0) | rights);
      anyShare |= rights;
    }
    this.anyShare = anyShare;
  }

  can(right: Mask, doc: DocumentLike): boolean {
    if ((this.always & right) !== 0) return true;
    if (this.#roleAllows(right, doc)) return true;
    if ((this.anyShare & right) !== 0 && ((this.#shared.get(doc.name) ?? 0) & right) !== 0) {
      return true;
    }
    return (this.subject & right) !== 0 && this.isAbout(doc);
  }

  canAny(right: Mask): boolean {
    return ((this.always | this.all | this.team | this.own | this.anyShare) & right) !== 0;
  }

  /**
   * All that `can` and `levels` read of a stored document, as a number: two with the same one get the
   * same answers, create aside. The lowest four bits say nothing of shares.
   */
  situationOf(doc: DocumentLike): number {
    return (
      (this.restrictions.isEmpty || this.restrictions.pass(doc) ? 1 : 0) |
      (this.owns(doc, false) ? 2 : 0) |
      (this.#profile.teams.size > 0 && this.#teamOwns(doc) ? 4 : 0) |
      (this.isAbout(doc) ? 8 : 0) |
      (this.anyShare === 0 ? 0 : (this.#shared.get(doc.name) ?? 0) << 4)
    );
  }

  /** Whether a row of this scope reaches the document. One not yet stored starts as its creator's. */
  reaches(scope: Scope, doc: DocumentLike, isNew: boolean): boolean {
    return scope === 'all' || this.owns(doc, isNew) || (scope === 'team' && this.#teamOwns(doc));
  }

  owns(doc: DocumentLike, isNew: boolean): boolean {
    if (this.#user === undefined) return false;
    return doc.owner === this.#user || (isNew && doc.owner === undefined);
  }

  isAbout(doc: DocumentLike): boolean {
    const field = this.doctype.subject?.field;
    return field !== undefined && this.#user !== undefined && doc[field] === this.#user;
  }

  /** The field levels open on a document. On a new one, create stands in for read and write. */
  levels(right: 'read' | 'write', doc: DocumentLike, isNew: boolean): Levels {
    if (!this.can(isNew ? CREATE : READ, doc)) return 0;
    const readable = this.#grantedLevels(READ, doc, isNew) | this.#subjectLevels(doc);
    if (right === 'read') return readable;
    if (!isNew && !this.can(WRITE, doc)) return 0;
    return readable & this.#grantedLevels(WRITE, doc, isNew);
  }

  /** Reads as few of the document's fields as it can: they are most of what a check costs. */
  #roleAllows(right: Mask, doc: DocumentLike): boolean {
    const isScoped = ((this.team | this.own) & right) !== 0;
    if ((this.all & right) !== 0) {
      return this.restrictions.pass(doc) || (isScoped && right !== CREATE && this.owns(doc, false));
    }
    if (!isScoped) return false;
    if (this.owns(doc, right === CREATE)) return right !== CREATE || this.restrictions.pass(doc);
    return (this.team & right) !== 0 && this.#teamOwns(doc) && this.restrictions.pass(doc);
  }

  #teamOwns(doc: DocumentLike): boolean {
    return typeof doc.ownerTeam === 'string' && this.#profile.teams.has(doc.ownerTeam);
  }

  #grantedLevels(right: Mask, doc: DocumentLike, isNew: boolean): Levels {
    if (this.isAdministrator) return EVERY_LEVEL;
    let levels = LEVEL_ZERO;
    for (const { rights, scope, level } of this.fieldGrants) {
      if ((rights & right) !== 0 && this.reaches(scope, doc, isNew)) levels |= 1 << level;
    }
    return levels;
  }

  #subjectLevels(doc: DocumentLike): Levels {
    const readLevels = this.isAbout(doc) ? this.doctype.subject?.readLevels : undefined;
    return readLevels?.reduce((levels, level) => levels | (1 << level), 0) ?? 0;
  }
}
