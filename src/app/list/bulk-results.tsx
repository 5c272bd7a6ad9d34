import { CircleAlert, CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Failure, LinkOption } from '../../client/index.ts';
import { Notice } from '../design/notice.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { PagedEntries, sliceOf } from './paged-entries.tsx';

export interface Outcome extends LinkOption {
  readonly failure: Failure | undefined;
}

/** What became of each document, the refused first. */
export function BulkResults({ outcomes }: { outcomes: readonly Outcome[] }): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const refused = outcomes.filter(({ failure }) => failure);
  const all = [...refused, ...outcomes.filter(({ failure }) => !failure)];
  return (
    <div className="bulk-results stack">
      <Notice tone="bad">{t('bulk.refused', { count: refused.length, total: all.length })}</Notice>
      <PagedEntries ask={async (_, slice) => sliceOf(all, slice)} empty="">
        {({ name, title, failure }) => (
          <li key={name} className={failure ? 'refused' : 'done'}>
            <div>
              {title === name ? title : t('common.pair', { first: title, second: name })}
              <span className="muted small">
                {failure
                  ? [wording.failure(failure), ...wording.reasons(failure)].join(' ')
                  : t('bulk.rowDone')}
              </span>
            </div>
            {failure ? <CircleAlert /> : <CircleCheck />}
          </li>
        )}
      </PagedEntries>
    </div>
  );
}
