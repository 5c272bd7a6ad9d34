import type { Client } from '../../client/index.ts';

// These calls are not public, so their types are not exported from the client either.
type Calls = Client['console'];

export type SavedReport = Awaited<ReturnType<Calls['savedReports']>>[number];
export type ReportDefinition = Parameters<Calls['runReport']>[0];
export type Grouping = ReportDefinition['groups'][number];
export type ReportPage = Awaited<ReturnType<Calls['runReport']>>;
export type Figures = ReportPage['total'];
export type ReportLine = ReportPage['lines'][number];
export type GroupKey = ReportLine['keys'][number];
