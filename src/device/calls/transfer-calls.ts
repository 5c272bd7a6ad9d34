import { fail } from '../../errors/failure.ts';
import { writeTable } from '../../formats/write-table.ts';
import type { TransferCalls } from '../api/transfer.ts';
import type { Session } from '../session/session.ts';
import type { FileImport } from '../transfer/file-import.ts';

/** What a file holds is plaintext too, so it goes when its session locks. */
const OPEN = new WeakMap<Session, FileImport | undefined>();

const exports = () => import('../transfer/export-file.ts');

export function transferCalls(session: Session): TransferCalls {
  const { workspace } = session;
  const open = (): FileImport => OPEN.get(session) ?? fail('import-closed');
  const logOf = async (doctype: string) =>
    (await import('../transfer/import-log.ts')).ImportLog.open(session, doctype);
  return {
    async planExport(scope, locale) {
      const { planExport } = await exports();
      return workspace.use((desk) => planExport(desk, scope, locale));
    },
    async exportFile(scope, paths, style) {
      const { exportFile } = await exports();
      return workspace.use((desk) => exportFile(desk, scope, paths, style));
    },
    tableFile: (table, format, mark) =>
      writeTable(table, format, { decimalMark: mark === ',' ? ',' : '.' }),
    async importTemplate(doctype, style) {
      const { importTemplate } = await exports();
      return workspace.use((desk) => importTemplate(desk, doctype, style));
    },
    async openImport(...request) {
      if (!OPEN.has(session)) session.signal.addEventListener('abort', () => OPEN.delete(session));
      OPEN.set(session, undefined);
      const { FileImport } = await import('../transfer/file-import.ts');
      const opened = await FileImport.open(session, ...request);
      if (session.signal.aborted) fail('locked');
      OPEN.set(session, opened);
      return opened.file.reading;
    },
    async adjustImport(choices) {
      await open().adjust(choices);
      return open().file.reading;
    },
    startImport: async ({ isPreview }) => open().start(isPreview),
    continueImport: async () => open().step(),
    importOutcomes: async (status, slice) => open().outcomes(status, slice),
    refusedRows: async (reasons) => open().refused(reasons),
    async closeImport() {
      if (OPEN.has(session)) OPEN.set(session, undefined);
    },
    unfinishedImport: async (doctype) => (await logOf(doctype)).unfinished,
    dismissImport: async (doctype) => (await logOf(doctype)).close(),
  };
}
