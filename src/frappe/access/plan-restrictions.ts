import { applicableDoctypes, restrictionsOf, scopeOf } from '../../commands/restrictions.ts';
import type { RestrictionRecord } from '../../engine/records.ts';
import { keywardName } from '../names.ts';
import { type Planning, type Step, doctypeFor } from './plan.ts';
import type { FrappeRestriction } from './read-fixtures.ts';

export interface PlannedRestrictions {
  readonly steps: readonly Step[];
  /** One was lost that nothing stands in for, so the user would reach more than in Frappe. */
  readonly hasGap: boolean;
  /** Where the carried ones check something. */
  readonly doctypes: ReadonlySet<string>;
}

interface Wanted {
  readonly given: FrappeRestriction;
  readonly allow: string;
  readonly forValue: string;
  /** Undefined for all doctypes. */
  readonly scope: string | undefined;
}

const overlap = (a: string | undefined, b: string | undefined): boolean => !a || !b || a === b;

/** One user's restrictions. `arriving` are the users and roles that the same import makes. */
export async function planRestrictions(
  planning: Planning,
  { user, given }: { user: string; given: readonly FrappeRestriction[] },
  arriving: (doctype: string, name: string) => boolean,
): Promise<PlannedRestrictions> {
  const { engine, fixtures, notes } = planning;
  const { schema, directory } = engine;
  const strict = fixtures.settings.some((each) => each.apply_strict_user_permissions);
  const holders = [{ doctype: 'User', name: user }, ...directory.teamsOf(user)];
  const stored = holders.flatMap((holder) => restrictionsOf(holder, engine));
  const wanted = given.map((each) => wantedBy(planning, each));
  const isAlike = (row: RestrictionRecord, each: Wanted): boolean =>
    row.allow === each.allow && row.forValue === each.forValue && scopeOf(row) === each.scope;
  // Values of one type add up, so joining a restriction that was made here would loosen it.
  const local = stored.filter((row) => !row.exclude && !wanted.some((each) => isAlike(row, each)));

  const carried: Wanted[] = [];
  const lost: Wanted[] = [];
  const steps: Step[] = [];
  const defaults = new Set(stored.filter((row) => row.isDefault).map((row) => row.allow));
  for (const each of wanted) {
    const { allow, forValue, scope } = each;
    if (carried.some((c) => c.allow === allow && c.forValue === forValue && c.scope === scope))
      continue;
    const checked = applicableDoctypes(schema, allow);
    const twin = stored.find((row) => row.user === user && isAlike(row, each));
    const isCarried =
      (scope ? checked.includes(scope) : checked.length > 0) &&
      !(each.given.apply_to_all_doctypes && each.given.applicable_for) &&
      !twin?.exclude &&
      (twin || !local.some((row) => row.allow === allow && overlap(scopeOf(row), scope))) &&
      (arriving(allow, forValue) ||
        !(await planning.isMissing({ doctype: allow, name: forValue })));
    (isCarried ? carried : lost).push(each);
    if (!isCarried) continue;

    const isDefault = each.given.is_default && !defaults.has(allow);
    if (isDefault) defaults.add(allow);
    const values = {
      user,
      allow,
      forValue,
      applicableFor: scope,
      applyToAllDoctypes: !scope,
      ...(isDefault && { isDefault }),
      ...(each.given.hide_descendants && { hideDescendants: true }),
      ...(strict && { strict }),
    };
    steps.push({ doctype: 'UserPermission', name: twin?.name, values, needs: [] });
  }

  for (const { given: row } of lost) {
    notes.push({
      code: 'restriction-lost',
      subject: user,
      doctype: row.allow,
      detail: row.for_value,
    });
  }
  const standing = [...carried, ...local.map((row) => ({ allow: row.allow, scope: scopeOf(row) }))];
  const isCovered = ({ allow, scope }: Wanted): boolean =>
    standing.some((other) => other.allow === allow && (!other.scope || other.scope === scope));
  return {
    steps,
    hasGap: !lost.every(isCovered),
    doctypes: new Set(
      carried.flatMap(({ allow, scope }) => scope ?? applicableDoctypes(schema, allow)),
    ),
  };
}

/** A row that is both for all doctypes and for one is not guessed at, and counts as lost on all. */
function wantedBy({ engine: { schema } }: Planning, given: FrappeRestriction): Wanted {
  const nameOf = (theirs: string): string =>
    doctypeFor(schema, theirs)?.name ?? keywardName(theirs);
  const allow = nameOf(given.allow);
  const scope = given.apply_to_all_doctypes ? undefined : given.applicable_for;
  const forValue = allow === 'User' ? given.for_value.toLowerCase() : given.for_value;
  return { given, allow, forValue, scope: scope && nameOf(scope) };
}
