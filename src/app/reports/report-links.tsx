import { Link } from '@tanstack/react-router';
import { ChartColumn, ChartNoAxesCombined } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { SavedReport } from '../../client/index.ts';

interface ReportLinksProps {
  readonly reports: readonly SavedReport[];
  readonly onLeave: (() => void) | undefined;
}

/** The menu's entries: what the user's roles give, then the way to every other report. */
export function ReportLinks({ reports, onLeave }: ReportLinksProps): ReactNode {
  const { t } = useTranslation();
  return (
    <>
      {reports.map(({ name, title }) => (
        <li key={name}>
          <Link to="/reports/$name" params={{ name }} onClick={onLeave}>
            <ChartColumn />
            <span className="truncate">{title}</span>
          </Link>
        </li>
      ))}
      <li>
        <Link to="/reports" activeOptions={{ exact: true }} onClick={onLeave}>
          <ChartNoAxesCombined />
          {t('reports.every')}
        </Link>
      </li>
    </>
  );
}
