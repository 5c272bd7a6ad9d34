import type { Document } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { rowsIn } from '../form/edits.ts';

/** A user's teams, among those that the signed-in user may read. */
export function useTeams(user: string | undefined): readonly Document[] | undefined {
  return useLive(
    async ({ documents }) => {
      const query = { doctype: 'Team', sort: { field: 'name' }, limit: Infinity };
      const teams = user === undefined ? [] : (await documents.list(query)).rows;
      return teams
        .map(({ doc }) => doc)
        .filter(({ members }) => rowsIn(members).some((row) => row.user === user));
    },
    [user],
  ).value;
}
