import { hasOnAll, requireRight } from '../commands/rights.ts';
import { type Reader, selectable } from '../commands/titles.ts';
import { definitionIn } from '../doctypes/report-definition.ts';
import type { UserAccess } from '../engine/access.ts';
import { type Document, isEmpty } from '../engine/document.ts';
import type { Grant } from '../engine/grants.ts';
import { READ } from '../engine/rights.ts';
import { attempt, fail } from '../errors/failure.ts';
import { type Plan, planOf, targetOf } from './plan.ts';

/** The names of the reports that the user's roles give. */
export function reportsOf({ profile }: UserAccess): string[] {
  const rows = profile.roles.flatMap((role) => role.sources).flatMap((role) => role.reports);
  return [...new Set(rows.map(({ report }) => report))].toSorted();
}

/** Refuses a report on a doctype, or with a field, that is closed to the user on every document. */
export function requireRunnable(access: UserAccess, { doctype, levels }: Plan): void {
  requireRight(access, 'report', doctype.name);
  if (levels & ~openLevels(access, doctype.name, () => true)) fail('report-withheld');
}

/**
 * A report as someone who is given it may have it. Its definition is left out unless they could
 * have written it themselves; without its filters it would answer another question.
 */
export async function asGiven(reader: Reader, report: Document): Promise<Document> {
  const { doctype, name, title, definition } = report;
  const verdict = await attempt(async () => {
    const plan = planOf(reader.access.schema, definitionIn(definition));
    requireRunnable(reader.access, plan);
    return mayKnowOperands(reader, plan);
  });
  return { doctype, name, title, ...(verdict.ok && verdict.value && { definition }) };
}

async function mayKnowOperands(reader: Reader, plan: Plan): Promise<boolean> {
  // An operand may have been taken from any document, so a level open on only some will not do.
  const open = openLevels(reader.access, plan.doctype.name, ({ scope }) => scope === 'all');
  const readsAll = hasOnAll(reader.access, 'read', plan.doctype.name);
  for (const [index, { column }] of plan.matchers.entries()) {
    const [, operator = '', operand] = plan.definition.filters[index] ?? [];
    if (operator.toLowerCase() === 'is') continue;
    if (column.levels & ~open) return false;

    const isName = column.path === 'name' || column.path === 'amendedFrom';
    const target = isName ? plan.doctype.name : targetOf(column);
    const { fieldtype } = column.field;
    if (target === undefined && fieldtype !== 'DynamicLink') {
      // Typed text may be a name or a number from a document that they may not read.
      if ((fieldtype === 'Data' || fieldtype === 'Text') && !readsAll) return false;
      continue;
    }
    const doctypes = target ? [target] : reader.access.schema.parents.map(({ name }) => name);
    const isList = /^(not )?in$/i.test(operator) && typeof operand === 'string';
    for (const name of isList ? operand.split(',') : [operand].flat()) {
      if (!isEmpty(name) && !(await maySelect(reader, doctypes, String(name)))) return false;
    }
  }
  return true;
}

async function maySelect(reader: Reader, doctypes: readonly string[], name: string) {
  for (const doctype of doctypes) {
    if (await selectable(reader, { doctype, name })) return true;
  }
  return false;
}

function openLevels(access: UserAccess, doctype: string, counts: (grant: Grant) => boolean) {
  if (access.isAdministrator) return ~0;
  return (access.on(doctype)?.fieldGrants ?? [])
    .filter((grant) => grant.rights & READ && counts(grant))
    .reduce((levels, { level }) => levels | (1 << level), 1);
}
