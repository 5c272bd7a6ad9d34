import { Link } from '@tanstack/react-router';
import {
  CircleAlert,
  CloudCheck,
  CloudOff,
  CloudUpload,
  Inbox,
  type LucideIcon,
  RefreshCw,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useSyncStatus } from '../../react/index.ts';
import { Badge, type Tone } from '../design/notice.tsx';
import { useNow } from '../i18n/use-now.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { usePersistence } from './use-persistence.ts';
import './sync.css';

export function SyncBadge(): ReactNode {
  const [tone, Icon, text] = useSummary();
  return (
    <Link to="/sync" className="sync-badge">
      <Badge tone={tone}>
        <Icon />
        <span className="truncate">{text}</span>
      </Badge>
    </Link>
  );
}

/** The one thing most worth saying. Being offline is normal, so it gets no warning colour. */
function useSummary(): [Tone, LucideIcon, string] {
  const { t } = useTranslation();
  const { format } = useWording();
  const now = useNow();
  const isKept = usePersistence();
  const { needsYou, toReview, waiting, offlineSince, error, isSyncing, received, lastSyncedAt } =
    useSyncStatus();
  if (needsYou > 0) return ['warn', CircleAlert, t('sync.needsYou', { count: needsYou })];
  if (error?.code === 'app-outdated') return ['warn', CircleAlert, t('sync.outdated')];
  if (error) return ['warn', CircleAlert, t('sync.stopped')];
  // Work that only this device has is at risk where the browser may clear its storage.
  if (waiting > 0 && offlineSince && !isKept)
    return ['warn', CloudOff, t('sync.waiting', { count: waiting })];
  if (waiting > 0)
    return ['accent', offlineSince ? CloudOff : CloudUpload, t('sync.waiting', { count: waiting })];
  if (offlineSince)
    return ['neutral', CloudOff, t('sync.offline', { time: format.moment(offlineSince, now) })];
  if (!lastSyncedAt || (isSyncing && received > 0))
    return ['neutral', RefreshCw, t('sync.syncing')];
  if (toReview > 0) return ['accent', Inbox, t('sync.toReview', { count: toReview })];
  return ['good', CloudCheck, t('sync.upToDate')];
}
