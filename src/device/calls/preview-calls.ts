import type { Change } from '../../commands/context.ts';
import { GUEST } from '../../engine/role-names.ts';
import { fail } from '../../errors/failure.ts';
import type { LinkOption } from '../api/documents.ts';
import type { PreviewCalls, Proposal } from '../api/preview.ts';
import { type Scene, forecast, onDoctype, seenIn } from '../preview/forecast.ts';
import { decidesAccess, laterMoments, supposedUsers } from '../preview/supposed-users.ts';
import { byTitle, titleOf } from '../queries/titles.ts';
import type { Session } from '../session/session.ts';
import type { Desk } from '../workspace/desk.ts';
import { proposedChanges } from './proposed-changes.ts';
import { sliceOf } from './slice-of.ts';
import { holdsAll, requireEveryone } from './standing-in.ts';

const PREVIEWED = ['Role', 'Team', 'User', 'UserPermission'];

/** How long a preview keeps the worker to itself, in milliseconds. */
const TURN = 20;

/** For each session, the newest preview of each doctype. */
const newest = new WeakMap<Session, Map<string, symbol>>();

export function previewCalls(session: Session): PreviewCalls {
  const { workspace } = session;
  const { monotonic } = session.services.platform;

  /** The vault is held only to take snapshots, so a save never waits for the counting. */
  async function stage(proposal: Proposal, at: string | undefined, isWanted = () => true) {
    if (!PREVIEWED.includes(proposal.doctype)) return undefined;
    const { changes, refused } = await proposedChanges(workspace, proposal);
    return workspace.use(async (desk) => {
      const { company, access, schema, now } = desk;
      if (!('steps' in proposal) && !decidesAccess(company.engine, changes)) return undefined;
      const moment = at === undefined ? now : new Date(at);
      if (Number.isNaN(+moment)) fail('malformed-request', { problem: 'at is not a time' });
      const users = supposedUsers(company.engine, changes, moment);
      const titles = await titlesOfUsers(desk, changes);

      const whole = new Set(
        schema.parents.map(({ name }) => name).filter((n) => holdsAll(desk, n)),
      );
      let turnEnds = monotonic() + TURN;
      const scene: Scene = {
        editor: access,
        users,
        holdsAll: (doctype) => whole.has(doctype),
        documentsOf: (doctype) => workspace.use((later) => later.company.all(doctype)),
        async proceed() {
          if (monotonic() < turnEnds) return isWanted();
          // Queueing for the vault lets waiting calls go first, and rejects once the device locks.
          await workspace.useReplica(() => undefined);
          turnEnds = monotonic() + TURN;
          return isWanted();
        },
      };
      return { scene, titles, refused, later: laterMoments(users, now) };
    });
  }

  return {
    async previewChange(proposal, at) {
      const runs = newest.get(session) ?? new Map<string, symbol>();
      const run = Symbol();
      newest.set(session, runs.set(proposal.doctype, run));
      const staged = await stage(proposal, at, () => runs.get(proposal.doctype) === run);
      const result = staged && (await forecast(staged.scene));
      if (!staged || !result) return undefined;
      const named = new Set(result.effects.flatMap(({ people }) => people.map(({ user }) => user)));
      const titles = Object.fromEntries([...staged.titles].filter(([user]) => named.has(user)));
      return { ...result, titles, later: staged.later, refused: staged.refused };
    },

    async previewDocuments(proposal, { shift, user: name, at }, slice) {
      const { scene } = (await stage(proposal, at)) ?? {};
      const user = scene?.users.find(({ after }) => (after.user ?? GUEST) === name);
      const on = user && onDoctype(user, shift.doctype);
      if (!scene || !user || !on) return { total: 0, items: [] };
      const seen = await seenIn(scene, on.after.doctype);
      const key = JSON.stringify(shift);
      const found = seen.compare(user, on).found.find((each) => JSON.stringify(each.shift) === key);
      return workspace.use(async (desk) => {
        const options: LinkOption[] = [];
        for (const doc of (found?.at ?? []).flatMap((index) => seen.documents[index] ?? [])) {
          options.push({ name: doc.name, title: await titleOf(desk, doc) });
        }
        return sliceOf(options.toSorted(byTitle), slice);
      });
    },
  };
}

/** Refuses an editor who cannot read all that decides everyone's access: a guess would mislead. */
async function titlesOfUsers(desk: Desk, changes: readonly Change[]) {
  requireEveryone(desk);
  const titles = new Map<string, string>();
  const changed = changes.flatMap(({ doctype, after }) => (doctype === 'User' && after) || []);
  for (const user of [...(await desk.company.all('User')), ...changed]) {
    if (!desk.access.fields('read', user).includes('roles')) {
      fail('cannot-answer-for-user', { user: user.name });
    }
    titles.set(user.name, await titleOf(desk, user));
  }
  return titles;
}
