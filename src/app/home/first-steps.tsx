import { Link, linkOptions } from '@tanstack/react-router';
import { Check, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Client } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Badge } from '../design/notice.tsx';
import { Panel } from '../design/panel.tsx';
import { toList, toNew } from '../routing/places.ts';
import { useDismissal } from './use-dismissal.ts';

const STEPS = [
  { id: 'role', place: toList('Role') },
  { id: 'mail', place: linkOptions({ to: '/settings', search: { tab: 'MailSettings' } }) },
  { id: 'user', place: toNew('User') },
] as const;

/** A company is new until it has a second user. */
export function FirstSteps(): ReactNode {
  const { t } = useTranslation();
  const [isDismissed, dismiss] = useDismissal('first-steps');
  const { value: done } = useLive(
    async (client) => !isDismissed && stepsDone(client),
    [isDismissed],
  );
  if (!done || done.user) return null;
  const hide = (
    <Button variant="quiet" onClick={dismiss}>
      {t('common.hide')}
    </Button>
  );
  return (
    <Panel title={t('welcome.firstSteps')} actions={hide}>
      <ul className="entries first-steps">
        {STEPS.map(({ id, place }) => (
          <li key={id}>
            <Link {...place}>
              <strong>{t(`welcome.steps.${id}.title`)}</strong>
              <span className="muted small">{t(`welcome.steps.${id}.text`)}</span>
            </Link>
            {done[id] ? (
              <Badge tone="good">
                <Check />
                {t('welcome.done')}
              </Badge>
            ) : (
              <ChevronRight />
            )}
          </li>
        ))}
      </ul>
    </Panel>
  );
}

async function stepsDone({ documents }: Client) {
  const [users, roles, mail] = await Promise.all([
    documents.list({ doctype: 'User', limit: 0 }),
    documents.list({ doctype: 'Role', where: { isCustom: true }, limit: 0 }),
    documents.list({ doctype: 'MailSettings' }),
  ]);
  return {
    role: roles.total > 0,
    mail: mail.rows.some(({ doc }) => doc.host),
    user: users.total > 1,
  };
}
