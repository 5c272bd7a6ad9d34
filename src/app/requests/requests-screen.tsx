import { Link } from '@tanstack/react-router';
import { Hand } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useClient, useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { EmptyState } from '../design/notice.tsx';
import { Page } from '../design/page.tsx';
import { Panel } from '../design/panel.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { PagedEntries, sliceOf } from '../list/paged-entries.tsx';
import { toList } from '../routing/places.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { IncomingCard } from './incoming-card.tsx';
import { OwnEntry } from './own-entry.tsx';
import './requests.css';

export function RequestsScreen(): ReactNode {
  const { t } = useTranslation();
  const { doctypes } = useWorkspace();
  const { value, error } = useLive(
    (client) => Promise.all([client.console.incomingRequests(), client.console.ownRequests()]),
    [],
  );
  const [incoming = [], own = []] = value ?? [];
  const history = doctypes.get('AccessRequest')?.rights.includes('read') && (
    <Link {...toList('AccessRequest')} className="button plain">
      {t('requests.all')}
    </Link>
  );
  return (
    <Page title={t('requests.title')} actions={history}>
      <FailureNotice failure={error?.failure} />
      {value && incoming.length + own.length === 0 && (
        <div className="card">
          <EmptyState icon={Hand} title={t('requests.none')} text={t('requests.noneText')} />
        </div>
      )}
      {incoming.length > 0 && (
        <section className="stack">
          <h2>{t('requests.incoming', { count: incoming.length })}</h2>
          {incoming.map((request) => (
            <IncomingCard key={request.name} request={request} />
          ))}
        </section>
      )}
      {own.length > 0 && <OwnRequests />}
    </Page>
  );
}

function OwnRequests(): ReactNode {
  const { t } = useTranslation();
  const client = useClient();
  const attempt = useAttempt();
  return (
    <Panel title={t('requests.own')}>
      <FailureNotice failure={attempt.failure} />
      <PagedEntries
        className="entries presets"
        ask={async ({ console }, slice) => sliceOf(await console.ownRequests(), slice)}
      >
        {(request) => (
          <OwnEntry key={request.name} request={request}>
            {request.status === 'Open' && (
              <Button
                variant="quiet"
                onClick={() => attempt.run(() => client.console.withdrawRequest(request.name))}
              >
                {t('requests.withdraw')}
              </Button>
            )}
          </OwnEntry>
        )}
      </PagedEntries>
    </Panel>
  );
}
