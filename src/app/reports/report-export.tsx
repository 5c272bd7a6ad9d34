import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { ReportDefinition, ReportLine, TableFormat } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { useToast } from '../design/toast.tsx';
import type { IsWanted } from '../failures/use-attempt.ts';
import { FormDialog } from '../form/form-dialog.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { FormatField } from '../transfer/format-field.tsx';
import { saveFile } from '../transfer/save-file.ts';
import type { ReportWords } from './use-report-words.ts';

interface ReportExportProps {
  readonly title: string;
  readonly definition: ReportDefinition;
  /** How many documents the report on screen counts. */
  readonly count: number;
  readonly words: ReportWords;
}

export function ReportExport({ title, definition, count, words }: ReportExportProps): ReactNode {
  const { t } = useTranslation();
  const { decimalMark } = useWording().format;
  const client = useClient();
  const toast = useToast();
  const [format, setFormat] = useState<TableFormat>();
  const { groups } = definition;

  // A period stays as `2026-03`, which sorts. Subtotals are left to the spreadsheet.
  const cellsOf = (line: ReportLine) => [
    ...line.keys.map((key, depth) =>
      key.value === undefined || words.isDate(groups[depth]?.path)
        ? key.value
        : words.key(key, depth),
    ),
    ...words.measures.map(({ path, exact }) => (path ? exact(line) : line.count)),
  ];
  async function save(chosen: TableFormat, isWanted: IsWanted): Promise<void> {
    const { lines, total } = await client.console.exportReport(definition, chosen);
    const columns = [
      ...groups.map(({ path, period }, depth) => ({
        key: period ? `${path}:${period}` : path,
        label: words.headings[depth] ?? path,
      })),
      ...words.measures.map(({ path, heading }) => ({
        key: path ? `sum:${path}` : 'count',
        label: heading,
        kind: 'number' as const,
      })),
    ];
    const rows = [{ keys: [], filters: [], ...total }, ...lines]
      .filter(({ keys }) => keys.length === groups.length)
      .map(cellsOf);
    const file = await client.console.tableFile({ title, columns, rows }, chosen, decimalMark);
    if (!isWanted()) return;
    saveFile(file);
    if (total.count < count) toast(t('reports.exportedPart', { part: total.count, all: count }));
  }

  return (
    <>
      <Button icon={Download} aria-label={t('reports.export')} onClick={() => setFormat('xlsx')} />
      {format && (
        <FormDialog
          title={title}
          confirm={t('reports.export')}
          onConfirm={(isWanted) => save(format, isWanted)}
          onClose={() => setFormat(undefined)}
        >
          {() => <FormatField value={format} onChange={setFormat} />}
        </FormDialog>
      )}
    </>
  );
}
