import { base64url } from 'jose';
import { type Failure, fail, failure } from '../../errors/failure.ts';
import { bytesOf } from '../../formats/read-grid.ts';
import type { Counted, Slice } from '../api/console.ts';
import type { ImportChoices, MadeFile, OutcomeView, TransferCalls } from '../api/transfer.ts';
import type { Session } from '../session/session.ts';
import type { FileRecord } from './file-records.ts';
import { passGate } from './gate.ts';
import { type ImportFile, readImportFile } from './import-file.ts';
import { ImportLog } from './import-log.ts';
import { ImportRun } from './import-run.ts';
import type { ImportOutcome, ImportProgress, ImportStatus } from './record.ts';
import { refusedRows } from './refused-rows.ts';

/** One file on its way in: read, previewed as often as the choices change, then imported. */
export class FileImport {
  file: ImportFile;

  readonly #session: Session;
  #running: { run: ImportRun<FileRecord>; log: ImportLog } | undefined;

  private constructor(session: Session, file: ImportFile) {
    this.#session = session;
    this.file = file;
  }

  static async open(session: Session, ...request: Parameters<TransferCalls['openImport']>) {
    const [name, file, { locale, timeZone }] = request;
    const company = await session.workspace.use(async (desk) => {
      const doctype = desk.doctype(name);
      await passGate(desk, 'import', name);
      return { schema: desk.schema, doctype, thisYear: desk.now.getFullYear() };
    });
    const bytes = await bytesOf(file.content);
    const source = { ...company, name: file.name, bytes, locale, timeZone };
    return new FileImport(session, await readImportFile(source));
  }

  async adjust(choices: ImportChoices): Promise<void> {
    this.#running = undefined;
    this.file = await readImportFile(this.file.source, choices, this.file);
  }

  async start(isPreview: boolean): Promise<ImportProgress> {
    const { source, choices, grid } = this.file;
    const records = this.file.records();
    const hash = new Uint8Array(await crypto.subtle.digest('SHA-256', source.bytes));
    const digest = `${base64url.encode(hash)} ${grid.sheets?.chosen ?? ''}`;
    const log = await ImportLog.open(this.#session, source.doctype.name);
    const at = new Date(this.#session.services.platform.now()).toISOString();
    const run = new ImportRun(this.#session, records, {
      isPreview,
      format: grid.format,
      renumbers: choices.renumbers,
      addsTwins: choices.addsTwins,
      createdBefore: log.createdFrom(digest),
      onSealed: log.begin({ file: source.name, digest, at, total: records.length }),
    });
    this.#running = { run, log };
    return run.progress;
  }

  async step(): Promise<ImportProgress> {
    const { run, log } = this.#running ?? fail('import-closed');
    const progress = await run.step();
    if (!run.options.isPreview && progress.done === progress.total) await log.close();
    return progress;
  }

  outcomes(status: ImportStatus, { offset, limit }: Slice): Counted<OutcomeView> {
    const { run } = this.#running ?? fail('import-closed');
    const { fields: declared, series } = this.file.source.doctype;
    const secrets = declared.filter(({ fieldtype }) => fieldtype === 'Password');
    const all = this.#having(status);
    const items = all.slice(offset, offset + limit).map(({ record, name, fields, error }) => {
      const shown = Object.entries(record.values)
        .filter(([key]) => !secrets.some(({ fieldname }) => fieldname === key))
        .filter(([key]) => status !== 'updated' || fields?.includes(key));
      // Other work may take a number before the import does.
      const isUnnumbered = run.options.isPreview && status === 'created' && series !== undefined;
      return {
        line: record.line,
        status,
        name: isUnnumbered ? undefined : (name ?? record.name),
        values: Object.fromEntries(shown),
        error: error && byLine(error, record),
      };
    });
    return { total: all.length, items };
  }

  refused(reasons: readonly string[]): Promise<MadeFile> {
    const records = this.#having('refused').map(({ record }) => record);
    return refusedRows(this.file, records, reasons);
  }

  #having(status: ImportStatus): ImportOutcome<FileRecord>[] {
    const { run } = this.#running ?? fail('import-closed');
    return run.outcomes
      .filter((outcome) => outcome.status === status)
      .toSorted((a, b) => a.record.line - b.record.line);
  }
}

function byLine(error: Failure, { childLines }: FileRecord): Failure {
  if (error.code !== 'invalid') return error;
  const mistakes = error.details.mistakes.map(({ row, ...mistake }) => {
    const line = childLines[mistake.field.split('.')[0] ?? '']?.[Number(row) - 1];
    return line === undefined ? mistake : { ...mistake, row: String(line) };
  });
  return failure('invalid', { ...error.details, mistakes });
}
