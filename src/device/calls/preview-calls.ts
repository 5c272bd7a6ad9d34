import type { Change } from '../../commands/context.ts';
import { GUEST } from '../../engine/role-names.ts';
import { KeywardError, fail } from '../../errors/failure.ts';
import type { LinkOption } from '../api/documents.ts';
import type { PreviewCalls, Proposal } from '../api/preview.ts';
import { type Scene, forecast, onDoctype, seenIn } from '../preview/forecast.ts';
import { decidesAccess, laterMoments, supposedUsers } from '../preview/supposed-users.ts';
import { byTitle, titleOf } from '../queries/titles.ts';
import type { Session } from '../session/session.ts';
import type { Desk } from '../workspace/workspace.ts';
import { save } from './save.ts';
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
  const stage = (proposal: Proposal, at: string | undefined, isWanted = () => true) =>
    workspace.use(async (desk) => {
      const { company, access, schema, now } = desk;
      const changes = PREVIEWED.includes(proposal.doctype) ? await changesOf(desk, proposal) : [];
      if (!decidesAccess(company.engine, changes)) return undefined;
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
      return { scene, titles, later: laterMoments(users, now) };
    });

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
      return { ...result, titles, later: staged.later };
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
        const items = options.toSorted(byTitle).slice(slice.offset, slice.offset + slice.limit);
        return { total: options.length, items };
      });
    },
  };
}

/** What the very commands of the save would change. */
async function changesOf(desk: Desk, proposal: Proposal): Promise<Change[]> {
  const changes: Change[] = [];
  const run: Desk['run'] = async (command) => {
    const result = await desk.company.decide(command, {}, desk.now);
    if (!result.ok) throw new KeywardError(result.error);
    changes.push(...result.value);
    return result.value;
  };
  if ('remove' in proposal) {
    for (const name of proposal.remove) {
      const ref = { doctype: proposal.doctype, name };
      await run({ type: 'delete', ...ref, base: (await desk.company.get(ref))?.version ?? 0 });
    }
  } else {
    await save({ ...desk, run }, proposal);
  }
  return changes;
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
