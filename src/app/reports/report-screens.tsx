import { Link } from '@tanstack/react-router';
import { ChartColumn, FileQuestionMark, ShieldX } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Badge, EmptyState } from '../design/notice.tsx';
import { Page } from '../design/page.tsx';
import { Panel } from '../design/panel.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { DeadEnd } from '../routing/refusal-screens.tsx';
import { setupLast } from '../shell/screens.ts';
import { DoctypeIcon } from '../shell/doctype-icon.tsx';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { type ReportAddress, firstReport } from './report-address.ts';
import { ReportView } from './report-view.tsx';
import { reportable, useSavedReports } from './use-saved-reports.ts';

export function ReportsScreen(): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const doctypes = reportable(useWorkspace().doctypes).toSorted((a, b) =>
    setupLast(a.module, b.module),
  );
  const saved = useSavedReports();
  if (!saved) return undefined;
  return (
    <Page isForm title={t('reports.title')}>
      {saved.length > 0 && (
        <Panel title={t('reports.saved')}>
          <ul className="entries">
            {saved.map(({ name, title, definition, isGiven }) => (
              <li key={name}>
                <Link to="/reports/$name" params={{ name }}>
                  <strong>{title}</strong>
                  <span className="muted small">
                    {definition ? wording.doctypes(definition.doctype) : t('reports.withheld')}
                  </span>
                </Link>
                {isGiven && <Badge>{t('reports.given')}</Badge>}
              </li>
            ))}
          </ul>
        </Panel>
      )}
      {doctypes.length > 0 ? (
        <Panel title={t('reports.start')} text={t('reports.startText')}>
          <div className="cluster">
            {doctypes.map(({ name }) => (
              <Link
                key={name}
                to="/report/$doctype"
                params={{ doctype: name }}
                className="button plain"
              >
                <DoctypeIcon doctype={name} />
                {wording.doctypes(name)}
              </Link>
            ))}
          </div>
        </Panel>
      ) : (
        <div className="card">
          <EmptyState
            icon={ChartColumn}
            title={t('reports.closed')}
            text={t('reports.closedText')}
          />
        </div>
      )}
    </Page>
  );
}

export function NewReportScreen(props: { doctype: string; address: ReportAddress }): ReactNode {
  const doctype = useWorkspace().doctypes.get(props.doctype);
  return (
    doctype && <ReportView doctype={doctype} base={firstReport(doctype)} address={props.address} />
  );
}

export function SavedReportScreen(props: { name: string; address: ReportAddress }): ReactNode {
  const { t } = useTranslation();
  const { doctypes } = useWorkspace();
  const all = useSavedReports();
  const saved = all?.find(({ name }) => name === props.name);
  const doctype = doctypes.get(saved?.definition?.doctype ?? '');
  if (!all) return undefined;
  if (!saved) {
    return (
      <DeadEnd
        icon={FileQuestionMark}
        title={t('reports.missing')}
        text={t('reports.missingText')}
      />
    );
  }
  if (!saved.definition || !doctype) {
    return <DeadEnd icon={ShieldX} title={saved.title} text={t('errors.report-withheld')} />;
  }
  return <ReportView {...{ doctype, saved }} base={saved.definition} address={props.address} />;
}
