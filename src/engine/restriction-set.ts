import { isEmpty } from './document.ts';
import type { RestrictionRecord } from './records.ts';
import { type Tree, branchesOf } from './tree.ts';

/** The values that some rows cover. */
class Coverage {
  /** The rows' own values. */
  readonly named: ReadonlySet<unknown>;
  /** The nodes whose children are covered. */
  readonly branches: ReadonlySet<unknown>;
  readonly values: ReadonlySet<unknown>;

  constructor(rows: readonly RestrictionRecord[], tree: Tree | undefined) {
    const roots = rows.filter((row) => !row.hideDescendants).map((row) => row.forValue);
    this.named = new Set(rows.map((row) => row.forValue));
    this.branches = tree ? branchesOf(tree, roots) : new Set();
    this.values = this.branches.size > 0 ? new Set([...this.named, ...this.branches]) : this.named;
  }

  coversNode(name: unknown, parent: unknown): boolean {
    return this.named.has(name) || this.branches.has(parent);
  }
}

export type Obstacle = 'excluded' | 'not-allowed' | 'empty';

/** The restrictions on one type that apply to one doctype, with their trees expanded. */
export class RestrictionSet {
  readonly type: string;
  readonly rows: readonly RestrictionRecord[];
  /** Absent when there are only exclusions. */
  readonly allowed: Coverage | undefined;
  readonly excluded: Coverage | undefined;
  readonly strict: boolean;
  /** The allowed values less the excluded. Absent, like `allowed`, when there is no end to them. */
  readonly passing: ReadonlySet<unknown> | undefined;

  constructor(type: string, rows: readonly RestrictionRecord[], context: SetContext) {
    const ordinary = rows.filter((row) => !row.exclude);
    const exclusions = rows.filter((row) => row.exclude);
    this.type = type;
    this.rows = rows;
    this.allowed = ordinary.length > 0 ? new Coverage(ordinary, context.tree) : undefined;
    this.excluded = exclusions.length > 0 ? new Coverage(exclusions, context.tree) : undefined;
    this.strict = ordinary.some((row) => context.strict || row.strict);
    this.passing =
      this.allowed && new Set([...this.allowed.values].filter((value) => !this.obstacleTo(value)));
  }

  /** Why a link's value does not pass; undefined when it does. */
  obstacleTo(value: unknown): Obstacle | undefined {
    if (isEmpty(value)) return this.strict ? 'empty' : undefined;
    if (this.excluded?.values.has(value)) return 'excluded';
    return !this.allowed || this.allowed.values.has(value) ? undefined : 'not-allowed';
  }

  /** The same for a document's own name. Its ancestors start from the parent that it gives. */
  obstacleToNode(name: unknown, parent: unknown): Obstacle | undefined {
    if (this.excluded?.coversNode(name, parent)) return 'excluded';
    return !this.allowed || this.allowed.coversNode(name, parent) ? undefined : 'not-allowed';
  }

  /** What a new document's link starts as: the default, or the only allowed value. */
  get defaultValue(): string | undefined {
    const passes = (value: unknown): value is string =>
      typeof value === 'string' && !this.obstacleTo(value);
    const defaults = this.rows.filter((row) => row.isDefault && !row.exclude);
    // A default of the user's own comes before a team's; names settle the rest, never order.
    const [chosen] = [true, false].flatMap((own) =>
      defaults
        .filter((row) => (row.user !== undefined) === own)
        .map((row) => row.forValue)
        .filter(passes)
        .toSorted(),
    );
    const choices = [...(this.passing ?? [])].filter(passes);
    return chosen ?? (choices.length === 1 ? choices[0] : undefined);
  }
}

export interface SetContext {
  readonly tree: Tree | undefined;
  readonly strict: boolean;
}
