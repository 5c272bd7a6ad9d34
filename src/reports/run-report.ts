import { type Reader, selectable, titleOf } from '../commands/titles.ts';
import { type Document, type Values, isEmpty, rowsOf, textOf } from '../engine/document.ts';
import { viewOf } from '../engine/view.ts';
import { collator, comparerFor, orderFor } from '../query/compare.ts';
import type { Filter } from '../query/filter.ts';
import { isNumeric } from '../words/notation.ts';
import { daysOf, periodReader } from './periods.ts';
import { type GroupColumn, type Plan, targetOf } from './plan.ts';
import type { Figures, GroupKey, ReportLine, ReportResult } from './report.ts';
import { Tally } from './tally.ts';

export interface Viewer extends Reader {
  /** Decides which day an instant falls on. */
  readonly timeZone: string | undefined;
}

interface Group {
  readonly value: GroupKey['value'];
  /** The doctype that the value names, if it is a link. */
  readonly target: string | undefined;
  /** The earliest and the latest of the values that fell here. */
  readonly span: [string, string];
  readonly tally: Tally;
  readonly within: Map<string, Group>;
}

/** Takes stored documents. It counts those with the report right, by what may be read of each. */
export async function runReport(
  viewer: Viewer,
  plan: Plan,
  docs: Iterable<Document>,
): Promise<ReportResult> {
  const { access } = viewer;
  const on = access.on(plan.doctype.name);
  const total = new Tally(plan.sums);
  const groups = new Map<string, Group>();
  const steps = plan.groups.map((column) => stepFor(column, plan, viewer));
  let partlyHidden = 0;
  let withheld = 0;

  for (const doc of docs) {
    if (!on || !access.can('read', doc)) continue;
    const isWhole = plan.levels === 1 || (plan.levels & ~on.levels('read', doc, false)) === 0;
    const seen = isWhole ? doc : viewOf(access, doc);
    if (!seen) continue;
    const rows = matchingRows(plan, seen);
    if (!access.can('report', doc)) {
      if (rows.length > 0) withheld++;
      continue;
    }
    if (!isWhole && rows.length > 0) partlyHidden++;
    for (const row of rows) {
      total.add(seen, row);
      steps.reduce((among, step) => step(among, seen, row), groups);
    }
  }
  const lines = await linesOf(viewer, plan, groups);
  return { total: total.figures, lines, partlyHidden, withheld };
}

/** Where rows are counted, a filter on their columns picks rows. No rows count as one empty row. */
function matchingRows({ matchers, table }: Plan, doc: Document): readonly Values[] {
  const onRows = matchers.filter(({ column }) => table && column.table === table);
  if (!matchers.every((each) => onRows.includes(each) || each.holds(doc))) return [];
  if (!table) return [{}];
  const rows = rowsOf(doc, table.fieldname);
  if (rows.length === 0) return onRows.length > 0 ? [] : [{}];
  return rows.filter((row) => onRows.every(({ holds }) => holds({ [table.fieldname]: [row] })));
}

/** Adds a row to its group among those given, and answers with the groups within that one. */
function stepFor(column: GroupColumn, { sums }: Plan, { timeZone }: Viewer) {
  const { field, table, period } = column;
  const periodOf = period && periodReader(period, timeZone);
  return (among: Map<string, Group>, doc: Values, row: Values): Map<string, Group> => {
    const place = table ? row : doc;
    const stored = place[field.fieldname] ?? (field.fieldtype === 'Check' ? false : undefined);
    const text = String(stored);
    const value = isEmpty(stored) ? undefined : (periodOf?.(text) ?? (stored as Group['value']));
    const isDynamic = field.fieldtype === 'DynamicLink' && value !== undefined;
    const target = isDynamic ? textOf(place, field.target ?? '') : targetOf(column);

    const key = value === undefined ? '' : `${target}/${value}`;
    let group = among.get(key);
    if (!group) {
      group = { value, target, span: [text, text], tally: new Tally(sums), within: new Map() };
      among.set(key, group);
    }
    if (text < group.span[0]) group.span[0] = text;
    if (text > group.span[1]) group.span[1] = text;
    group.tally.add(doc, row);
    return group.within;
  };
}

async function linesOf(
  viewer: Viewer,
  plan: Plan,
  groups: ReadonlyMap<string, Group>,
  above: Pick<ReportLine, 'keys' | 'filters'> = { keys: [], filters: [] },
): Promise<ReportLine[]> {
  const column = plan.groups[above.keys.length];
  if (!column) return [];
  const branches: Branch[] = [];
  for (const group of groups.values()) {
    const key = await keyOf(viewer, group);
    const filters = [...above.filters, filterFor(column, group)];
    const line = { keys: [...above.keys, key], filters, ...group.tally.figures };
    branches.push({ key, line, below: await linesOf(viewer, plan, group.within, line) });
  }
  return branches.toSorted(orderOf(plan, column)).flatMap(({ line, below }) => [line, ...below]);
}

interface Branch {
  readonly key: GroupKey;
  readonly line: ReportLine;
  readonly below: readonly ReportLine[];
}

async function keyOf(viewer: Viewer, { value, target }: Group): Promise<GroupKey> {
  if (!target || value === undefined) return { value };
  const linked = await selectable(viewer, { doctype: target, name: String(value) });
  return linked ? { value, title: await titleOf(viewer, linked) } : { value };
}

function filterFor({ path, field, period }: GroupColumn, { value, span }: Group): Filter {
  if (value === undefined) return [path, 'is', 'not set'];
  if (field.fieldtype === 'Datetime') return [path, 'between', span];
  return period && period !== 'day' ? [path, 'between', daysOf(String(value))] : [path, '=', value];
}

/** Dates, times and numbers keep their own order. Of other groups, the largest comes first. */
function orderOf({ definition }: Plan, { field: { fieldtype } }: GroupColumn) {
  const isOrdered = isNumeric(fieldtype) || ['Date', 'Datetime', 'Time'].includes(fieldtype);
  const [byValue, bySize] = [orderFor(fieldtype, false), comparerFor('Currency')];
  const charted = definition.sums.indexOf(definition.chart ?? '');
  const sizeOf = ({ sums, count }: Figures) => sums[charted] ?? count;
  const textIn = ({ title, value }: GroupKey) => title ?? String(value);
  return (a: Branch, b: Branch): number =>
    isOrdered || a.key.value === undefined || b.key.value === undefined
      ? byValue(a.key.value, b.key.value)
      : bySize(sizeOf(b.line), sizeOf(a.line)) || collator.compare(textIn(a.key), textIn(b.key));
}
