import { hasOnAll } from '../../commands/rights.ts';
import type { UserAccess } from '../../engine/access.ts';
import type { NamedDocument } from '../../engine/document.ts';
import { inputsFor } from '../../engine/inputs.ts';
import { visibilityOf } from '../../engine/visibility.ts';
import { fail } from '../../errors/failure.ts';
import type { Digest } from '../../protocol/digest.ts';
import type { Snapshot } from '../company/company.ts';

/** What one user may be sent at one instant. */
export interface Outlook {
  readonly access: UserAccess;
  /** The digest of their access to each doctype that they may see any of. */
  readonly views: Readonly<Record<string, string>>;
  readonly inputs: { readonly digest: string; readonly records: NamedDocument[] };
}

const known = new WeakMap<UserAccess, Outlook>();

/** Takes all that it needs from the engine, and releases it. */
export function takeOutlook(snapshot: Snapshot, user: string, digest: Digest): Outlook {
  const access = snapshot.accessOf(user);
  if (!['member', 'visitor'].includes(access.profile.status)) fail('session-ended');
  let outlook = known.get(access);
  if (!outlook) {
    const records = inputsFor(access, snapshot.engine.directory);
    // It decides which shares a document's history tells of.
    const seesShares = hasOnAll(access, 'read', 'DocShare');
    const views = access.schema.parents.flatMap(({ name }) => {
      const visibility = visibilityOf(access, name);
      return visibility === undefined ? [] : [[name, digest([visibility, seesShares])] as const];
    });
    outlook = {
      access,
      views: Object.fromEntries(views),
      inputs: { digest: digest(records), records },
    };
    known.set(access, outlook);
  }
  snapshot.releaseEngine();
  return outlook;
}
