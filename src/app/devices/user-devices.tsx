import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Client, DeviceRecord, Document, Slice } from '../../client/index.ts';
import { Badge } from '../design/notice.tsx';
import { Panel } from '../design/panel.tsx';
import type { FormParts } from '../form/tailoring.ts';
import { useAgo, useNow } from '../i18n/use-now.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { PagedEntries } from '../list/paged-entries.tsx';
import { toDocument } from '../routing/places.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { VaultOutlook } from './device-form.tsx';
import { STATUS_TONES, contactText, statusOf } from './device-words.ts';

/** Each entry opens its own document, where it is locked, revoked or reported lost. */
export function UserDevicesPanel({ opened: { doc } }: FormParts): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { doctypes } = useWorkspace();
  const user = doc.name;
  async function sessions({ documents }: Client, slice: Slice) {
    const sort = { field: 'lastActive', descending: true };
    const { total, rows } = await documents.list({
      doctype: 'Session',
      where: { user },
      sort,
      ...slice,
    });
    return { total, items: rows.map((row) => row.doc) };
  }
  return (
    <>
      {doctypes.get('Device')?.rights.includes('read') && (
        <Panel title={wording.doctypes('Device')} text={t('devices.ofUser.text')}>
          <PagedEntries
            ask={(client, slice) => client.console.devicesOf(user, slice)}
            empty={t('devices.ofUser.none')}
          >
            {(device) => <DeviceEntry key={device.name} device={device} user={user} />}
          </PagedEntries>
        </Panel>
      )}
      <Panel title={wording.doctypes('Session')} text={t('devices.sessions.text')}>
        <PagedEntries ask={sessions} empty={t('devices.sessions.none')}>
          {(session) => <SessionEntry key={session.name} session={session} />}
        </PagedEntries>
      </Panel>
    </>
  );
}

function DeviceEntry({ device, user }: { device: DeviceRecord; user: string }): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const status = statusOf(device, useNow());
  const row = device.users?.findLast((each) => each.user === user);
  const contact = {
    place: wording.path('Device', 'lastContact'),
    text: contactText(device, { t, wording }),
  };
  return (
    <li>
      <Link {...toDocument(device)}>
        <strong>{device.label}</strong>
        <span className="muted small">{t('form.at', contact)}</span>
        {row && <VaultOutlook row={row} />}
      </Link>
      <Badge tone={STATUS_TONES[status]}>{t(`devices.status.${status}`)}</Badge>
    </li>
  );
}

function SessionEntry({ session }: { session: Document }): ReactNode {
  const { t } = useTranslation();
  const ago = useAgo();
  const now = useNow();
  const { device, ipAddress, lastActive, expiresAt, isValid, isLocked } = session;
  const isRunning = !!isValid && !(Date.parse(String(expiresAt)) < now);
  const state = isRunning ? (isLocked ? 'locked' : 'open') : 'ended';
  const active = t('security.active', { when: ago(String(lastActive)) });
  return (
    <li>
      <Link {...toDocument(session)}>
        <strong>{String(device ?? t('security.unknownDevice'))}</strong>
        <span className="muted small">
          {t('common.pair', { first: ipAddress, second: active })}
        </span>
      </Link>
      <Badge tone={state === 'open' ? 'good' : 'neutral'}>{t(`devices.sessions.${state}`)}</Badge>
    </li>
  );
}
