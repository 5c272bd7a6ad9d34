import type { Document } from '../../engine/document.ts';
import type { TableFormat } from '../../formats/table.ts';
import type { ChartLines } from '../../reports/chart-lines.ts';
import type { ReportDefinition, ReportResult } from '../../reports/report.ts';

export type {
  Figures,
  GroupKey,
  Grouping,
  ReportDefinition,
  ReportLine,
} from '../../reports/report.ts';

export interface SavedReport {
  readonly name: string;
  readonly title: string;
  /** Absent where it names something that the user may not see. */
  readonly definition: ReportDefinition | undefined;
  /** One of the user's roles gives it. */
  readonly isGiven: boolean;
  /** Present if the user may change it. */
  readonly original: Document | undefined;
  readonly mayDelete: boolean;
}

export interface ReportPage extends ReportResult {
  /** Of which `lines` are the first. */
  readonly lineCount: number;
  readonly chart: ChartLines;
}

export interface ReportCalls {
  /** Those that the user is given or may read whole, by title. */
  savedReports(): Promise<SavedReport[]>;
  runReport(definition: ReportDefinition, limit: number): Promise<ReportPage>;
  /** Over the documents that also have the export right. It is entered in the audit trail. */
  exportReport(definition: ReportDefinition, format: TableFormat): Promise<ReportResult>;
}
