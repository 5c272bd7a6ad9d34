import type { Client } from '../../client/index.ts';

// These calls are not public, so their types are not exported from the client either.
type Calls = Client['console'];

export type ExportScope = Parameters<Calls['planExport']>[0];
export type TableFormat = Parameters<Calls['importTemplate']>[1]['format'];
export type ImportChoices = Parameters<Calls['adjustImport']>[0];
export type ImportReading = Awaited<ReturnType<Calls['openImport']>>;
export type FileQuestion = ImportReading['questions'][number];
export type ImportProgress = Awaited<ReturnType<Calls['continueImport']>>;
export type ImportStatus = keyof ImportProgress['counts'];
export type Outcome = Awaited<ReturnType<Calls['importOutcomes']>>['items'][number];

export const FORMATS: readonly TableFormat[] = ['xlsx', 'csv', 'json'];
