import { applicableDoctypes, restrictionsOf } from '../../commands/restrictions.ts';
import { restrictionRecord } from '../../engine/records.ts';
import { appliesTo } from '../../engine/restriction-sets.ts';
import type { Opening } from '../api/console.ts';
import { titleOfLink } from '../queries/titles.ts';
import type { Desk } from '../workspace/desk.ts';

/** Where removing these restrictions leaves their holders with no other that limits the same type. */
export async function openedByRemoving(desk: Desk, names: readonly string[]): Promise<Opening[]> {
  const { engine } = desk.company;
  const openings = new Map<string, Opening>();
  for (const name of names) {
    const doc = await desk.company.get({ doctype: 'UserPermission', name });
    if (!doc || !desk.access.can('read', doc)) continue;
    const row = restrictionRecord(doc);
    const { user, team = '', allow } = row;
    const holder = user ? { doctype: 'User', name: user } : { doctype: 'Team', name: team };
    // An exclusion that stays does not stand in for a row that says what is allowed.
    const staying = [holder, ...(user ? engine.directory.teamsOf(user) : [])]
      .flatMap((each) => restrictionsOf(each, engine))
      .filter((other) => other.allow === allow && !names.includes(other.name))
      .filter((other) => row.exclude || !other.exclude);
    const opened = applicableDoctypes(desk.schema, allow).filter(
      (doctype) => appliesTo(doctype, row) && !staying.some((other) => appliesTo(doctype, other)),
    );
    if (opened.length === 0) continue;
    const key = JSON.stringify([holder, allow]);
    const doctypes = [...new Set([...(openings.get(key)?.doctypes ?? []), ...opened])];
    openings.set(key, { holder: await titleOfLink(desk, holder), allow, doctypes });
  }
  return [...openings.values()];
}
