import { type Document, type Row, rowsOf, textOf } from '../../engine/document.ts';
import { ADMINISTRATOR, AUTOMATIC_ROLES } from '../../engine/role-names.ts';
import { fail } from '../../errors/failure.ts';
import type { Mistake } from '../../errors/mistake.ts';
import type { Context } from '../context.ts';
import { secondPersonDoctypes } from '../duties/second-person.ts';
import { momentsOf } from './moments.ts';
import type { Policy } from './policy.ts';

/**
 * Automatic roles come with no assignment to refuse, and Administrator has every duty by itself.
 * Leaving them out also means that one role alone, as a newcomer gets, never makes a pair.
 */
const UNPAIRABLE = [ADMINISTRATOR, ...AUTOMATIC_ROLES];

export const oversightSettingsPolicy: Policy = {
  async guard({ doctype, before, after }, context) {
    const [old, next] = [secondPersonDoctypes(before), secondPersonDoctypes(after)];
    const mistakes = [
      ...rowsOf(after, 'rolePairs').flatMap(mistakesInPair),
      ...notSubmittable(after, old, context),
    ];
    if (mistakes.length > 0) fail('invalid', { doctype, mistakes });
    const lifted = old.filter((name) => !next.includes(name));
    if (lifted.some((name) => freesActor(name, context))) fail('widens-own-access');
  },
};

function mistakesInPair(row: Row, index: number, rows: readonly Row[]): Mistake[] {
  const at = (field: string, code: Mistake['code']) => [{ field, row: row.id, code }];
  const column = ['first', 'second'].find((each) => UNPAIRABLE.includes(textOf(row, each) ?? ''));
  if (column) return at(`rolePairs.${column}`, 'not-pairable');
  if (row.first === row.second) return at('rolePairs.second', 'same-role');
  const isMirror = (other: Row) => other.first === row.second && other.second === row.first;
  return rows.slice(0, index).some(isMirror) ? at('rolePairs', 'duplicate-row') : [];
}

/** A doctype that the company has since dropped stays in the row that already names it. */
function notSubmittable(after: Document | undefined, old: readonly string[], { engine }: Context) {
  return rowsOf(after, 'secondPerson').flatMap((row): Mistake[] => {
    const name = textOf(row, 'docType') ?? '';
    return old.includes(name) || engine.schema.get(name)?.isSubmittable
      ? []
      : [{ field: 'secondPerson.docType', row: row.id, code: 'not-submittable' }];
  });
}

/** Whether lifting the rule would let the actor submit their own work, now or later. */
function freesActor(doctype: string, { access, engine, now }: Context): boolean {
  return (
    !access.isAdministrator &&
    momentsOf([access], now).some((moment) =>
      engine.forUser(access.user, { now: moment }).canAny('submit', doctype),
    )
  );
}
