/** The device's side of its window: which of its user's transactions it holds, once not all fit. */
import { keyOf, refOf } from '../../commands/links.ts';
import { hasOnAll } from '../../commands/rights.ts';
import type { Ref } from '../../engine/document.ts';
import { type DeviceWindow, MOST_PINS } from '../../protocol/window.ts';
import type { Session } from '../session/session.ts';
import type { Manifest } from '../vault/manifest.ts';
import { typedOn } from './scrub-drafts.ts';

/** Leaves room for what was opened last, which would otherwise be pushed out as it arrives. */
const MOST_IN_USE = MOST_PINS - 10;

export function windowWith(
  pins: readonly Ref[] = [],
  manifest: Manifest,
): DeviceWindow | undefined {
  const floor = manifest.window?.floor;
  return floor ? { floor, pins: [...pins] } : undefined;
}

/** What was pinned or unpinned since the last pull. */
export function toRecheck({ wanted = [], pinned = [] }: Manifest): Ref[] {
  return [...without(wanted, pinned), ...without(pinned, wanted)];
}

export function isOutgrown(manifest: Manifest): boolean {
  return heldIn(manifest, Object.keys(manifest.shelves)) > (manifest.window?.most ?? Infinity);
}

/**
 * Asks the server how much the doctypes about to be reconciled hold, and where the window must
 * start for all to fit. If it moves, the next pull finds the transactions outdated.
 */
export async function survey(session: Session, doctypes: readonly string[]) {
  const { workspace, connection } = session;
  const before = await workspace.useReplica(({ manifest }) => manifest);
  const rest = Object.keys(before.shelves).filter((doctype) => !doctypes.includes(doctype));
  const request = { others: heldIn(before, rest), floor: before.window?.floor ?? 0 };
  const { counts, ...window } = await connection.post('survey', {
    doctypes: [...doctypes],
    ...request,
  });
  const hasMoved = window.floor !== request.floor;
  if (hasMoved) await pin(session, await inUse(session));
  if (hasMoved || window.most !== before.window?.most) {
    await workspace.useReplica((replica) => replica.commit({ manifest: { window } }));
  }
  return { counts, hasMoved };
}

/** Has documents kept however old they are, from the next pull on, until enough others are. */
export function pin({ workspace }: Session, refs: readonly Ref[]): Promise<void> {
  return workspace.useReplica(async (replica) => {
    const added = [...new Map(refs.map((ref) => [keyOf(ref), refOf(ref)])).values()];
    const wanted = [...without(replica.manifest.wanted ?? [], added), ...added].slice(-MOST_PINS);
    if (added.length > 0) await replica.commit({ manifest: { wanted } });
  });
}

/**
 * Pins what is in use and has left the device, perhaps only for its age. Says whether there was any:
 * the next pull then brings it back, or shows that its user may no longer have it.
 */
export async function pinMissing(session: Session): Promise<boolean> {
  const { workspace } = session;
  const { window, pinned = [] } = await workspace.useReplica(({ manifest }) => manifest);
  if (!window?.floor) return false;
  const used = await inUse(session);
  const isMissing = await workspace.useReplica(async (replica) => {
    for (const { doctype, name } of without(used, pinned)) {
      if (!replica.manifest.shelves[doctype]?.isPartial) continue;
      if (!(await replica.shelf(doctype)).get(name)) return true;
    }
    return false;
  });
  if (isMissing) await pin(session, used);
  return isMissing;
}

/** What unread notices and unapplied work are about, and what unsaved input was typed on, which counts most. */
async function inUse({ workspace, drafts }: Session): Promise<Ref[]> {
  const { unsent, problems, notices } = await workspace.use((desk) => ({
    unsent: desk.unsent,
    problems: desk.problems,
    // Short of a right on all, a notice is shown only while its document is there to be judged.
    notices: desk.replica.parts.notices.filter(
      ({ doctype }) => desk.company.isPartial(doctype) && !hasOnAll(desk.access, 'read', doctype),
    ),
  }));
  const commands = [...unsent, ...problems].flatMap((each) =>
    'command' in each && each.command?.type !== 'create' ? (each.command ?? []) : [],
  );
  const typed = (await drafts.all()).flatMap((draft) => typedOn(draft) ?? []);
  return [...notices, ...commands, ...typed].slice(-MOST_IN_USE);
}

/** Pins come on top of the window's size. */
function heldIn({ shelves, pinned = [] }: Manifest, doctypes: readonly string[]): number {
  const held = doctypes.reduce((sum, doctype) => sum + (shelves[doctype]?.count ?? 0), 0);
  return Math.max(0, held - pinned.length);
}

function without(refs: readonly Ref[], others: readonly Ref[]): Ref[] {
  const keys = new Set(others.map(keyOf));
  return refs.filter((ref) => !keys.has(keyOf(ref)));
}
