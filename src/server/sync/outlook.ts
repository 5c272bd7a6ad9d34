import { hasOnAll } from '../../commands/rights.ts';
import type { UserAccess } from '../../engine/access.ts';
import type { NamedDocument } from '../../engine/document.ts';
import { inputsFor } from '../../engine/inputs.ts';
import { visibilityOf } from '../../engine/visibility.ts';
import { fail } from '../../errors/failure.ts';
import type { Digest } from '../../protocol/digest.ts';
import type { DeviceWindow } from '../../protocol/window.ts';
import type { Snapshot } from '../company/company.ts';
import { Cut } from '../storage/window.ts';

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

/** The views of a device that has this window. Moving it changes those of the doctypes it cuts. */
export function viewsWithin({ access, views }: Outlook, window: DeviceWindow | undefined) {
  const cuts = new Map<string, Cut>();
  for (const name of window ? Object.keys(views) : []) {
    const cut = Cut.of(access.schema.get(name), window);
    if (cut) cuts.set(name, cut);
  }
  const stamped = [...cuts].map(([name, { stamp }]) => [name, `${views[name]} ${stamp}`] as const);
  return { cuts, views: cuts.size > 0 ? { ...views, ...Object.fromEntries(stamped) } : views };
}
