import { Link } from '@tanstack/react-router';
import { Hand } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { OwnRequest } from '../../client/index.ts';
import { useClient, useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { EmptyState } from '../design/notice.tsx';
import { Page } from '../design/page.tsx';
import { PAGE_SIZE, Pager } from '../design/pager.tsx';
import { Panel } from '../design/panel.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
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
      {own.length > 0 && <OwnRequests requests={own} />}
    </Page>
  );
}

function OwnRequests({ requests }: { requests: readonly OwnRequest[] }): ReactNode {
  const { t } = useTranslation();
  const client = useClient();
  const attempt = useAttempt();
  const [offset, setOffset] = useState(0);
  if (offset > 0 && offset >= requests.length) setOffset(0);
  return (
    <Panel title={t('requests.own')}>
      <FailureNotice failure={attempt.failure} />
      <ul className="entries presets">
        {requests.slice(offset, offset + PAGE_SIZE).map((request) => (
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
        ))}
      </ul>
      <Pager offset={offset} total={requests.length} onChange={setOffset} />
    </Panel>
  );
}
