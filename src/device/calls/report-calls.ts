import { definitionIn } from '../../doctypes/report-definition.ts';
import { type Document, textOf } from '../../engine/document.ts';
import { viewOf } from '../../engine/view.ts';
import { collator } from '../../query/compare.ts';
import { chartLines } from '../../reports/chart-lines.ts';
import { asGiven, reportsOf, requireRunnable } from '../../reports/disclosure.ts';
import { type Plan, planOf } from '../../reports/plan.ts';
import type { ReportDefinition } from '../../reports/report.ts';
import { runReport } from '../../reports/run-report.ts';
import type { ReportCalls, SavedReport } from '../api/reports.ts';
import { passGate } from '../transfer/gate.ts';
import type { Desk } from '../workspace/desk.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { ownAccount } from './output-calls.ts';

export function reportCalls(workspace: Workspace): ReportCalls {
  return {
    savedReports: () => workspace.use(savedReports),

    runReport: (definition, limit) =>
      workspace.use(async (desk) => {
        const plan = runnable(desk, definition);
        const result = await desk.company.answers.to(['report', definition], desk.access, () =>
          run(desk, plan, () => true),
        );
        const { lines } = result;
        const chart = chartLines(plan, lines);
        return { ...result, lines: lines.slice(0, limit), lineCount: lines.length, chart };
      }),

    exportReport: (definition, format) =>
      workspace.use(async (desk) => {
        const plan = runnable(desk, definition);
        const doctype = plan.doctype.name;
        await passGate(desk, 'export', doctype);
        const result = await run(desk, plan, (doc) => desk.access.can('export', doc));
        const { count } = result.total;
        await desk.record({ action: 'export', subject: 'report', doctype, count, format });
        return result;
      }),
  };
}

function runnable({ schema, access }: Desk, definition: ReportDefinition): Plan {
  const plan = planOf(schema, definition);
  requireRunnable(access, plan);
  return plan;
}

async function run(desk: Desk, plan: Plan, isIncluded: (doc: Document) => boolean) {
  const { access, company } = desk;
  const timeZone = textOf(await ownAccount(desk), 'timeZone');
  const docs = (await company.all(plan.doctype.name)).filter(isIncluded);
  return runReport({ access, company, timeZone }, plan, docs);
}

async function savedReports(desk: Desk): Promise<SavedReport[]> {
  const { access, company, replica } = desk;
  const given = reportsOf(access);
  const reports = new Map<string, Document>();
  for (const input of replica.parts.inputs) {
    // Judged again, since a period may have ended with the device offline.
    if (input.doctype !== 'Report' || !given.includes(input.name)) continue;
    reports.set(input.name, await asGiven(desk, input));
  }
  for (const doc of await company.all('Report')) {
    const view = viewOf(access, doc);
    if (view?.definition !== undefined) reports.set(view.name, view);
  }

  const saved: SavedReport[] = [];
  for (const report of reports.values()) {
    // What a role gives is no stored document, and carries no rights.
    const isStored = report.createdBy !== undefined;
    saved.push({
      name: report.name,
      title: textOf(report, 'title') ?? report.name,
      definition: definitionIn(report.definition) as ReportDefinition | undefined,
      isGiven: given.includes(report.name),
      original:
        isStored && access.fields('write', report).includes('definition') ? report : undefined,
      mayDelete: isStored && access.can('delete', report),
    });
  }
  return saved.toSorted((a, b) => collator.compare(a.title, b.title));
}
