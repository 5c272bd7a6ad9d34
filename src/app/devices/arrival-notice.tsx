import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Arrivals, Document, RevocationScope } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Dialog } from '../design/dialog.tsx';
import { Notice } from '../design/notice.tsx';
import { useNow } from '../i18n/use-now.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { ArrivalList } from './arrival-list.tsx';

const GOOD_NEWS_FOR = 24 * 3_600_000;

/** On the form of a document that can take access away: whether that has reached the devices. */
export function ArrivalNotice({ doc, isEdited }: { doc: Document; isEdited: boolean }): ReactNode {
  const { doctypes } = useWorkspace();
  const scope = doctypes.get('Device')?.rights.includes('read') && scopeOf(doc, doctypes);
  return scope && <Summary scope={scope} isEdited={isEdited} />;
}

/** Beside the list of devices: every revocation, whatever its cause. */
export function AllArrivals(): ReactNode {
  const { t } = useTranslation();
  const { devices } = useSummary({}) ?? {};
  const count = devices ? devices.unsent + devices.awaited : 0;
  return (
    <ShowArrivals
      scope={{}}
      label={count > 0 ? t('devices.arrival.behind', { count }) : t('devices.revocations')}
    />
  );
}

function scopeOf(
  doc: Document,
  doctypes: ReadonlyMap<string, { parentField?: string }>,
): RevocationScope | undefined {
  const { doctype, name } = doc;
  const holder = {
    user: String(doc.user ?? '') || undefined,
    team: String(doc.team ?? '') || undefined,
  };
  if (doctype === 'User') return { user: name };
  if (doctype === 'Role') return { role: name };
  if (doctype === 'Team') return { team: name };
  if (doctype === 'DocShare') return { cause: 'share', ...holder };
  if (doctype === 'UserPermission') return { cause: 'restriction', ...holder };
  if (doctype === 'SystemSettings') return { cause: 'settings' };
  return doctypes.get(doctype)?.parentField ? { cause: 'tree' } : undefined;
}

function useSummary(scope: RevocationScope) {
  return useLive((client) => client.console.arrivals(scope, { offset: 0, limit: 0 }), [scope])
    .value;
}

function Summary({ scope, isEdited }: { scope: RevocationScope; isEdited: boolean }): ReactNode {
  const { t } = useTranslation();
  const { format } = useWording();
  const now = useNow();
  const summary = useSummary(scope);
  useScrollUpOnNews(summary, isEdited);
  if (!summary) return null;
  const { devices, lastActsAt = '', lastRevokedAt = '' } = summary;
  const { unsent, awaited, expired, arrived } = devices;
  const isBehind = unsent + awaited > 0;
  if (!isBehind && !(now - Date.parse(lastRevokedAt) < GOOD_NEWS_FOR)) return null;

  const sentences = [
    unsent > 0 && t('devices.summary.unsent', { count: unsent }),
    awaited > 0 &&
      t('devices.summary.awaited', { count: awaited, until: format.datetime(lastActsAt) }),
    arrived > 0 &&
      t(`devices.summary.${isBehind || expired > 0 ? 'arrived' : 'everywhere'}`, {
        count: arrived,
      }),
    expired > 0 && t('devices.summary.expired', { count: expired }),
  ];
  return (
    <Notice tone={isBehind ? 'warn' : 'good'}>
      <div className="panel-head">
        <p>{sentences.filter(Boolean).join(' ')}</p>
        <ShowArrivals scope={scope} label={t('devices.arrival.show')} />
      </div>
    </Notice>
  );
}

/** Roles are far down a form and the answer is at its top. Someone who is typing is left in place. */
function useScrollUpOnNews(summary: Arrivals | undefined, isEdited: boolean): void {
  const latest = summary && (summary.devices.unsent > 0 ? 'unsent' : (summary.lastRevokedAt ?? ''));
  const shown = useRef(latest);
  useEffect(() => {
    if (isEdited) return;
    const isNews =
      latest && shown.current !== undefined && ![latest, 'unsent'].includes(shown.current);
    if (isNews) scrollTo({ top: 0 });
    shown.current = latest;
  }, [latest, isEdited]);
}

function ShowArrivals({ scope, label }: { scope: RevocationScope; label: string }): ReactNode {
  const { t } = useTranslation();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button onClick={() => setOpen(true)}>{label}</Button>
      {isOpen && (
        <Dialog title={t('devices.arrival.question')} onClose={() => setOpen(false)}>
          <ArrivalList scope={scope} />
        </Dialog>
      )}
    </>
  );
}
