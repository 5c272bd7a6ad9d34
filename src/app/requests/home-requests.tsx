import { Link } from '@tanstack/react-router';
import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { IncomingRequest, OwnRequest } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Panel } from '../design/panel.tsx';
import { useDismissal } from '../home/use-dismissal.ts';
import { useNow } from '../i18n/use-now.ts';
import { OwnEntry } from './own-entry.tsx';
import { useNeedWords } from './use-need-words.ts';

const SHOWN = 3;
const NEWS_FOR_MS = 7 * 86_400_000;

/** Requests that wait for the user, and the past week's answers to their own. */
export function HomeRequests(): ReactNode {
  const now = useNow();
  const { value } = useLive(
    (client) => Promise.all([client.console.incomingRequests(), client.console.ownRequests()]),
    [],
  );
  const [incoming = [], own = []] = value ?? [];
  const answered = own
    .filter(({ answer }) => answer && now - Date.parse(answer.at) < NEWS_FOR_MS)
    .toSorted((a, b) => (b.answer?.at ?? '').localeCompare(a.answer?.at ?? ''));
  const latest = answered[0]?.name;
  return (
    <>
      {incoming.length > 0 && <Waiting requests={incoming} />}
      {latest && <Answers key={latest} latest={latest} requests={answered} />}
    </>
  );
}

function Waiting({ requests }: { requests: readonly IncomingRequest[] }): ReactNode {
  const { t } = useTranslation();
  const words = useNeedWords();
  return (
    <Panel title={t('requests.incoming', { count: requests.length })}>
      <ul className="entries">
        {requests.slice(0, SHOWN).map(({ name, userTitle, need, title }) => (
          <li key={name}>
            <Link to="/access-requests">
              <strong>{userTitle}</strong>
              <span className="muted small">{words(need, title)}</span>
            </Link>
            <ChevronRight />
          </li>
        ))}
      </ul>
    </Panel>
  );
}

/** Put away until the next answer comes. */
function Answers(props: { latest: string; requests: readonly OwnRequest[] }): ReactNode {
  const { t } = useTranslation();
  const [isDismissed, dismiss] = useDismissal(`answer:${props.latest}`);
  const hide = (
    <Button variant="quiet" onClick={dismiss}>
      {t('common.hide')}
    </Button>
  );
  return (
    !isDismissed && (
      <Panel title={t('requests.answers')} actions={hide}>
        <ul className="entries">
          {props.requests.slice(0, SHOWN).map((request) => (
            <OwnEntry key={request.name} request={request} />
          ))}
        </ul>
      </Panel>
    )
  );
}
