import { Link, useNavigate } from '@tanstack/react-router';
import { ChartColumn, ChevronLeft, SlidersHorizontal } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { DoctypeInfo, ReportDefinition, SavedReport } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Badge, EmptyState, Notice } from '../design/notice.tsx';
import { Page } from '../design/page.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { FilterBar } from '../filters/filter-bar.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { PartialNotice } from '../list/partial-notice.tsx';
import { type ReportAddress, changed } from './report-address.ts';
import { ReportChart } from './report-chart.tsx';
import { ReportControls } from './report-controls.tsx';
import { ReportExport } from './report-export.tsx';
import { DeleteReport, SaveReport } from './report-saving.tsx';
import { ReportTable } from './report-table.tsx';
import { useReportWords } from './use-report-words.ts';
import '../design/panel.css';
import './reports.css';

const LINES = 200;

interface ReportViewProps {
  readonly doctype: DoctypeInfo;
  readonly base: ReportDefinition;
  readonly address: ReportAddress;
  readonly saved?: SavedReport;
}

export function ReportView({ doctype, base, address, saved }: ReportViewProps): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const navigate = useNavigate();
  const [limit, setLimit] = useState(LINES);
  const [isOpen, setOpen] = useState(!saved);
  // A change shows at once, and the address follows.
  const [ahead, setAhead] = useState<ReportAddress>();
  const definition = changed(base, ahead ?? address);
  const change = (changes: ReportAddress): void => {
    const search = { ...(ahead ?? address), ...changes };
    setAhead(search);
    void navigate({ to: '.', search, replace: true, resetScroll: false }).then(() =>
      setAhead((latest) => (latest === search ? undefined : latest)),
    );
  };

  const { value, error, isLoading } = useLive(
    async ({ console }) => ({
      asked: definition,
      page: await console.runReport(definition, limit),
    }),
    [definition, limit],
  );
  // Until the next answer comes, the last one keeps the headings that it was made for.
  const { asked = definition, page } = value ?? {};
  const words = useReportWords(doctype, definition);
  const answerWords = useReportWords(doctype, asked);

  const doctypes = wording.doctypes(doctype.name);
  const title = saved?.title ?? t('reports.on', { doctypes });
  const isEdited = JSON.stringify(definition) !== JSON.stringify(changed(base, {}));
  const trail = (
    <Link to="/reports" className="trail" activeOptions={{ exact: true }}>
      <ChevronLeft />
      {t('reports.title')}
    </Link>
  );
  const actions = (
    <>
      {saved?.mayDelete && <DeleteReport {...saved} />}
      {page && doctype.rights.includes('export') && (
        <ReportExport
          title={doctype.isPartial ? t('list.partial.title', { title }) : title}
          definition={asked}
          count={page.total.count}
          words={answerWords}
        />
      )}
      {page && <SaveReport {...{ saved, definition, isEdited }} />}
    </>
  );
  const badges = saved && isEdited && <Badge tone="warn">{t('form.edited')}</Badge>;

  return (
    <Page isForm {...{ title, trail, badges, actions }}>
      <div className="panel-head">
        <FilterBar
          doctype={doctype}
          filters={definition.filters}
          onChange={(filters) => change({ filters })}
        />
        <Button icon={SlidersHorizontal} aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {t('reports.arrange')}
        </Button>
      </div>
      {isOpen && (
        <div className="card padded stack">
          <ReportControls {...{ definition, words }} onChange={change} />
        </div>
      )}
      <FailureNotice failure={error?.failure} />
      <PartialNotice doctype={doctype.name} about="totals" />
      {page && page.partlyHidden > 0 && (
        <Notice tone="warn">{t('reports.partlyHidden', { count: page.partlyHidden })}</Notice>
      )}
      {page && page.withheld > 0 && (
        <Notice tone="warn">{t('reports.withheld', { count: page.withheld })}</Notice>
      )}
      {page?.total.count === 0 && (
        <div className="card">
          <EmptyState icon={ChartColumn} title={t('reports.empty')} text={t('reports.emptyText')} />
        </div>
      )}
      {page && page.total.count > 0 && (
        <div className="stack" aria-busy={isLoading}>
          <ReportChart
            chart={page.chart}
            isOverTime={answerWords.isDate(asked.groups[0]?.path)}
            words={answerWords}
          />
          <ReportTable definition={asked} page={page} words={answerWords} />
          {page.lineCount > page.lines.length && (
            <Button onClick={() => setLimit(limit + LINES)}>
              {t('reports.more', { shown: page.lines.length, all: page.lineCount })}
            </Button>
          )}
        </div>
      )}
    </Page>
  );
}
