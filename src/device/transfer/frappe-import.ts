import { requireTransfer } from '../../commands/transfer.ts';
import { fail } from '../../errors/failure.ts';
import { JSON_FILE_LIMITS, JsonFile } from '../../formats/json-file.ts';
import { type Plan, planImport } from '../../frappe/access/plan-import.ts';
import type { Destination } from '../../frappe/access/plan.ts';
import { readFixtures } from '../../frappe/access/read-fixtures.ts';
import type { FrappeOutcome, FrappeProgress, FrappeRequest } from '../api/frappe.ts';
import { requireEveryone } from '../calls/standing-in.ts';
import type { Session } from '../session/session.ts';
import type { Desk } from '../workspace/desk.ts';
import { ImportRun } from './import-run.ts';
import type { ImportOutcome } from './record.ts';

/** Frappe's fixtures, planned against this device's company and run as any other import is. */
export class FrappeImport {
  readonly #plan: Plan;
  readonly #run: ImportRun;

  private constructor(session: Session, plan: Plan, isPreview: boolean) {
    const lines = new Map(plan.steps.map((step, index) => [step, index + 1]));
    const records = plan.steps.map((step, index) => ({
      ...step,
      line: index + 1,
      needs: step.needs.map((needed) => lines.get(needed) ?? 0),
    }));
    this.#plan = plan;
    this.#run = new ImportRun(session, records, {
      isPreview,
      format: 'frappe',
      hasExactLinks: true,
    });
  }

  static async start(session: Session, request: FrappeRequest): Promise<FrappeImport> {
    const files: JsonFile[] = [];
    for (const { name, content } of request.files) {
      // One byte past the limit is enough to refuse it.
      const bytes = await content.slice(0, JSON_FILE_LIMITS.bytes + 1).arrayBuffer();
      files.push(new JsonFile(name, new Uint8Array(bytes)));
    }
    const fixtures = readFixtures(files);
    const plan = await session.workspace.use(async (desk) =>
      planImport(fixtures, await destinationOf(desk), { given: request.consents, now: desk.now }),
    );
    return new FrappeImport(session, plan, request.isPreview);
  }

  async step(): Promise<FrappeProgress> {
    const { done, total } = await this.#run.step();
    if (done < total) return { done, total, report: undefined };
    const { notes, consents } = this.#plan;
    return { done, total, report: { notes, consents, outcomes: byDocument(this.#run.outcomes) } };
  }
}

async function destinationOf(desk: Desk): Promise<Destination> {
  const { access, company } = desk;
  if (!access.isSystemManager) fail('roles-need-manager');
  requireTransfer(access, 'import', 'Role');
  requireEveryone(desk);
  const byName = async (doctype: string) =>
    new Map((await company.all(doctype)).map((doc) => [doc.name, doc]));
  const state = company.stateFor(access);
  return {
    engine: company.engine,
    importer: company.author.user,
    users: await byName('User'),
    roles: await byName('Role'),
    isMissing: async (ref) => state.isWhole(ref.doctype) && !(await state.get(ref)),
  };
}

/** A user is made by one save, and enabled by another. */
function byDocument(outcomes: readonly ImportOutcome[]): FrappeOutcome[] {
  const documents = new Map<string, FrappeOutcome>();
  for (const { record, error, ...outcome } of outcomes) {
    const { doctype, line } = record;
    const key = `${doctype}/${record.name ?? line}`;
    const earlier = documents.get(key);
    const status = outcome.status === 'twin' ? 'unchanged' : outcome.status;
    documents.set(key, {
      doctype,
      name: record.name,
      values: earlier && error ? earlier.values : { ...earlier?.values, ...record.values },
      status: !error && earlier && earlier.status !== 'unchanged' ? earlier.status : status,
      error: earlier?.error ?? error,
    });
  }
  return [...documents.values()];
}
