import { Link } from '@tanstack/react-router';
import { ChevronRight, History } from 'lucide-react';
import { type ReactNode, useId, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { RestoreNotice } from '../../client/index.ts';
import { useClient, useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Badge } from '../design/notice.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { toDocument, toList } from '../routing/places.ts';
import './restore-card.css';

/** Only the server knows of a restore, so there is no card while offline. */
export function RestoreCard(): ReactNode {
  const { t } = useTranslation();
  const { format } = useWording();
  const client = useClient();
  const heading = useId();
  const attempt = useAttempt();
  const [confirmed, setConfirmed] = useState<string>();
  const notice = useLive(({ console }) => console.restoreNotice(), []).value;
  if (!notice || notice.id === confirmed) return null;

  const confirm = async (): Promise<void> => {
    await client.console.confirmRestore(notice.id);
    setConfirmed(notice.id);
  };
  return (
    <section className="restore card" aria-labelledby={heading}>
      <h2 id={heading}>
        <History />
        {t('restore.title')}
      </h2>
      <p>
        {t('restore.text', {
          restoredAt: format.datetime(notice.restoredAt),
          takenAt: format.datetime(notice.takenAt),
        })}
      </p>
      <p className="muted">{t('restore.work')}</p>
      <Groups notice={notice} />
      {attempt.failure && <FailureNotice failure={attempt.failure} />}
      <Button variant="primary" isBusy={attempt.isBusy} onClick={() => attempt.run(confirm)}>
        {t('restore.confirm')}
      </Button>
    </section>
  );
}

function Groups({ notice }: { notice: RestoreNotice }): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { devices, shares } = notice;
  return (
    <div>
      {(['administrators', 'users'] as const).map((group) => (
        <Group
          key={group}
          title={t(`restore.${group}`)}
          doctype="User"
          total={notice[group].count}
          items={notice[group].first.map(({ user, fullName }) => ({
            name: user,
            label: fullName,
            note: user,
          }))}
        />
      ))}
      <Group
        title={t('restore.devices')}
        doctype="Session"
        total={devices.count}
        items={devices.first.map(({ fullName, device, lastContact }) => ({
          label: fullName,
          note: t('restore.lastSeen', {
            device: device ?? t('restore.unknownDevice'),
            when: wording.format.datetime(lastContact),
          }),
        }))}
      />
      <Group
        title={t('restore.shares')}
        doctype="DocShare"
        total={shares.count}
        items={shares.first.map(({ name, shareDocType, shareName, holder }) => ({
          name,
          label: `${wording.doctype(shareDocType)} ${shareName}`,
          note: holder ? t('restore.sharedWith', { holder }) : t('restore.sharedWithEveryone'),
        }))}
      />
    </div>
  );
}

interface GroupProps {
  readonly title: string;
  readonly doctype: string;
  readonly total: number;
  /** Each leads to the document that it names, or else to the doctype's list. */
  readonly items: readonly { name?: string; label: string; note: string }[];
}

function Group({ title, doctype, total, items }: GroupProps): ReactNode {
  const { t } = useTranslation();
  const count = useWording().format.number(total);
  return (
    <details>
      <summary>
        <ChevronRight />
        {title}
        <Badge>{count}</Badge>
      </summary>
      {total === 0 && <p className="muted">{t('restore.none')}</p>}
      <ul>
        {items.map(({ name, label, note }, index) => (
          <li key={name ?? index}>
            <Link {...(name === undefined ? toList(doctype) : toDocument({ doctype, name }))}>
              {label}
              <span className="muted small">{note}</span>
            </Link>
          </li>
        ))}
        {total > items.length && (
          <li>
            <Link {...toList(doctype)}>{t('restore.seeAll', { total: count })}</Link>
          </li>
        )}
      </ul>
    </details>
  );
}
