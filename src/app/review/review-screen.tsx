import { Link } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Check } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Page } from '../design/page.tsx';
import { PAGE_SIZE } from '../design/pager.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { CheckPanel } from './check-panel.tsx';
import { DormantKeys } from './dormant-keys.tsx';
import { ExportHoldings } from './export-holdings.tsx';
import { FindingEntry } from './finding-entry.tsx';

export function ReviewScreen(): ReactNode {
  const { t } = useTranslation();
  const [limits, setLimits] = useState<Partial<Record<Check, number>>>({});
  const { value, error } = useLive((client) => client.console.securityReview(limits), [limits]);
  return (
    <Page
      title={t('screens.SecurityReview.title')}
      actions={value?.mayExport && <ExportHoldings />}
    >
      <FailureNotice failure={error?.failure} />
      <p className="muted">
        {t('review.intro')}{' '}
        <Link to="/settings" search={{ tab: 'OversightSettings' }} className="text-link">
          {t('review.settings')}
        </Link>
      </p>
      {value?.results.map(({ check, total, findings }) => (
        <CheckPanel key={check} {...{ check, total }} days={value.days}>
          <ul className="entries presets">
            {findings.map((finding) => (
              <FindingEntry key={finding.id} finding={finding} />
            ))}
          </ul>
          {total !== undefined && total > findings.length && (
            <div>
              <Button
                onClick={() => setLimits({ ...limits, [check]: findings.length + PAGE_SIZE })}
              >
                {t('review.more')}
              </Button>
            </div>
          )}
        </CheckPanel>
      ))}
      {value && <DormantKeys days={value.days} />}
    </Page>
  );
}
