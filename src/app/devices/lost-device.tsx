import { Link } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { DeviceRecord, Titles } from '../../client/index.ts';
import { useClient, useSyncStatus } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Notice } from '../design/notice.tsx';
import { Panel } from '../design/panel.tsx';
import { FormDialog } from '../form/form-dialog.tsx';
import { useNow } from '../i18n/use-now.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { userTitle } from '../users/user-title.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';

/** Reports a device lost, or found again. Either is an ordinary edit, and queues offline. */
export function LostButton({ device }: { device: DeviceRecord }): ReactNode {
  const { t } = useTranslation();
  const { documents } = useClient();
  const [asked, setAsked] = useState<'lose' | 'find'>();
  const action = device.isLost ? 'find' : 'lose';
  return (
    <>
      <Button onClick={() => setAsked(action)}>{t(`devices.${action}.action`)}</Button>
      {asked && (
        <FormDialog
          title={t(`devices.${asked}.question`, { label: device.label })}
          confirm={t(`devices.${asked}.action`)}
          isDangerous={asked === 'lose'}
          onConfirm={() =>
            documents.save({
              doctype: 'Device',
              original: device,
              values: { isLost: asked === 'lose' },
            })
          }
          onClose={() => setAsked(undefined)}
        >
          {() =>
            asked === 'find' ? (
              <p>{t('devices.find.text')}</p>
            ) : (
              <ul className="device-steps">
                {device.userNames && (
                  <li>{t('devices.lose.users', { users: device.userNames })}</li>
                )}
                <li>{t('devices.lose.wipe')}</li>
                <li>{t('devices.lose.work')}</li>
              </ul>
            )
          }
        </FormDialog>
      )}
    </>
  );
}

export function LostNotice({ device }: { device: DeviceRecord }): ReactNode {
  const { t } = useTranslation();
  const { format } = useWording();
  const status = useSyncStatus();
  const { lostAt, wipedAt, allowanceEndsAt = '', toReview = 0 } = device;
  const canAct = Date.parse(allowanceEndsAt) > useNow();
  if (!lostAt) return <Notice tone="warn">{t('devices.lost.unsent')}</Notice>;
  return (
    <Notice tone={wipedAt ? 'good' : 'warn'}>
      <p>
        {t('devices.lost.reported', { when: format.datetime(lostAt) })}{' '}
        {wipedAt
          ? t('devices.lost.wiped', { when: format.datetime(wipedAt) })
          : t(`devices.lost.${canAct ? 'canAct' : 'cannotAct'}`, {
              until: format.datetime(allowanceEndsAt),
            })}
      </p>
      {!wipedAt && <p>{t('devices.lost.passwords')}</p>}
      {toReview > 0 && (
        <p>
          {t('devices.lost.held', { count: toReview })}{' '}
          {status.toReview > 0 && (
            <Link to="/sync" className="text-link">
              {t('devices.lost.review')}
            </Link>
          )}
        </p>
      )}
    </Notice>
  );
}

interface HoldingsProps {
  readonly holdings: NonNullable<DeviceRecord['holdings']>;
  readonly titles: Titles;
}

/** By user, since each has a vault of their own, behind their own password. */
export function Holdings({ holdings, titles }: HoldingsProps): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { doctypes } = useWorkspace();
  const users = [...new Set(holdings.map(({ user }) => user))];
  return (
    <Panel
      title={t('devices.held.title')}
      text={t(users.length > 0 ? 'devices.held.text' : 'devices.held.none')}
    >
      {holdings.some(({ count }) => count === undefined) && (
        <p className="muted small">{t('devices.held.uncounted')}</p>
      )}
      {users.map((user) => (
        <section key={user} className="device-holdings">
          <h3>{userTitle(titles, user)}</h3>
          <dl>
            {holdings
              .filter((row) => row.user === user)
              .filter(({ docType }) => !doctypes.get(docType)?.isSingle)
              .toSorted((a, b) => (b.count ?? 0) - (a.count ?? 0))
              .map(({ id, docType, count }) => (
                <div key={id}>
                  <dt>{wording.doctypes(docType)}</dt>
                  <dd>{count === undefined ? '–' : wording.format.number(count)}</dd>
                </div>
              ))}
          </dl>
        </section>
      ))}
    </Panel>
  );
}
