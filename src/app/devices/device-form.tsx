import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { DeviceRecord, DeviceUser, Titles } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { Badge, Notice } from '../design/notice.tsx';
import { Panel } from '../design/panel.tsx';
import type { FormParts, Tailoring } from '../form/tailoring.ts';
import { useAgo, useNow } from '../i18n/use-now.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { userTitle } from '../users/user-title.ts';
import { ArrivalList } from './arrival-list.tsx';
import { STATUS_TONES, contactText, statusOf } from './device-words.ts';
import { Holdings, LostButton, LostNotice } from './lost-device.tsx';
import './devices.css';

export const deviceForm: Tailoring = { Lead: DeviceOverview, DeleteNote };

function DeviceOverview({ opened }: FormParts): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { value: current } = useLive((client) => client.console.currentDevice(), []);
  const { titles, writable } = opened;
  const device = opened.doc as DeviceRecord;
  const status = statusOf(device, useNow());
  const facts = [
    ['lastContact', contactText(device, { t, wording })],
    ['appVersion', device.appVersion],
    ['browser', device.browser],
  ] as const;
  const users = (device.users ?? []).filter(({ vault }) => vault !== 'erased' || device.isLost);
  // Reporting the device in one's own hands would lock its holder out of undoing that.
  const mayReport = writable.includes('isLost') && current !== undefined && current !== device.name;

  return (
    <>
      <div className="panel-head">
        <div className="cluster">
          <Badge tone={STATUS_TONES[status]}>{t(`devices.status.${status}`)}</Badge>
          {current === device.name && <Badge tone="accent">{t('security.thisDevice')}</Badge>}
        </div>
        {mayReport && <LostButton device={device} />}
      </div>
      {device.isLost && <LostNotice device={device} />}
      <dl className="device-facts card padded">
        {facts.map(([field, fact]) => (
          <div key={field}>
            <dt className="muted small">{wording.path('Device', field)}</dt>
            <dd>{fact ?? t('devices.unknown')}</dd>
          </div>
        ))}
      </dl>
      <Panel title={wording.path('Device', 'users')}>
        {users.length === 0 && <p className="muted">{t('devices.nobody')}</p>}
        <ul className="entries">
          {users.map((row) => (
            <UserEntry key={row.id} row={row} titles={titles} />
          ))}
        </ul>
      </Panel>
      {device.holdings && <Holdings holdings={device.holdings} titles={titles} />}
      {!device.isLost && (
        <Panel title={t('devices.revocations')}>
          <ArrivalList scope={{ device: device.name }} />
        </Panel>
      )}
    </>
  );
}

function UserEntry({ row, titles }: { row: DeviceUser; titles: Titles }): ReactNode {
  const { t } = useTranslation();
  const ago = useAgo();
  return (
    <li>
      <div>
        <strong>{userTitle(titles, row.user)}</strong>
        <span className="muted small">
          {t('devices.confirmed', { when: ago(row.confirmedAt) })}
        </span>
        <VaultOutlook row={row} />
      </div>
      {row.standing !== 'active' && <Badge>{t(`devices.standing.${row.standing}`)}</Badge>}
    </li>
  );
}

/** What one user can still do on a device without the server. */
export function VaultOutlook({ row }: { row: DeviceUser }): ReactNode {
  const { t } = useTranslation();
  const { format } = useWording();
  const { vault, allowanceEndsAt = '' } = row;
  const isOver = Date.parse(allowanceEndsAt) <= useNow();
  const until = format.datetime(allowanceEndsAt);
  return (
    <span className="small">{t(`devices.vault.${isOver ? 'expired' : vault}`, { until })}</span>
  );
}

function DeleteNote(): ReactNode {
  const { t } = useTranslation();
  return <Notice tone="warn">{t('devices.deleteText')}</Notice>;
}
