import type { UserAccess } from '../../engine/access.ts';
import type { Directory } from '../../engine/directory.ts';
import { type Ref, rowsOf, textOf } from '../../engine/document.ts';
import type { CompanyEngine, Replacement } from '../../engine/engine.ts';
import { tenuresOf } from '../../engine/held-roles.ts';
import { GUEST, SYSTEM_ROLES } from '../../engine/role-names.ts';
import type { Pair } from './rule-shifts.ts';

/** Whether any of the changes is to something that decides access. */
export function decidesAccess(engine: CompanyEngine, changes: readonly Replacement[]): boolean {
  const records = () => JSON.stringify(changes.map((change) => engine.directory.get(change)));
  return records() !== engine.supposing(changes, records);
}

/** The access of everyone whom changes to roles, teams, users or restrictions could touch. */
export function supposedUsers(
  engine: CompanyEngine,
  changes: readonly Replacement[],
  now: Date,
): Pair<UserAccess>[] {
  const touched = () => changes.flatMap((change) => touchedBy(change, engine.directory));
  const names = [...new Set([...touched(), ...engine.supposing(changes, touched)])];
  const accesses = () => names.map((name) => engine.forUser(name, { now }));
  const supposed = engine.supposing(changes, accesses);
  return accesses().map((before, index) => ({ before, after: supposed[index] ?? before }));
}

function touchedBy(ref: Ref, directory: Directory): (string | null)[] {
  const { doctype, name } = ref;
  if (doctype === 'User') return [name];
  if (doctype === 'Role') {
    const holders = [...directory.users.values()].filter(
      (user) =>
        SYSTEM_ROLES.includes(name) ||
        tenuresOf(user, directory.teamsOf(user.name)).some(({ role }) => role === name),
    );
    return [...holders.map((user) => user.name), ...(name === GUEST ? [null] : [])];
  }
  const record = directory.get(ref);
  const team = directory.teams.get(doctype === 'Team' ? name : (textOf(record, 'team') ?? ''));
  return [record, ...rowsOf(team, 'members')].flatMap((row) => textOf(row, 'user') ?? []);
}

/** The times after `now` at which a period that differs starts or ends. */
export function laterMoments(users: readonly Pair<UserAccess>[], now: Date): string[] {
  const bounds = users.flatMap(({ before, after }) => {
    const [was, is] = [before.profile.tenures, after.profile.tenures];
    const [wasKeys, isKeys] = [was, is].map((all) => all.map((each) => JSON.stringify(each)));
    return [
      ...was.filter((each) => !isKeys?.includes(JSON.stringify(each))),
      ...is.filter((each) => !wasKeys?.includes(JSON.stringify(each))),
    ].flatMap(({ from, until }) => [from, until]);
  });
  return [...new Set(bounds)]
    .filter((time) => time > +now && time < Infinity)
    .toSorted((a, b) => a - b)
    .map((time) => new Date(time).toISOString());
}
