import { CloudUpload } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Document } from '../../client/index.ts';
import { Badge } from '../design/notice.tsx';

export const STATUSES = ['draft', 'submitted', 'cancelled'] as const;
const TONES = ['neutral', 'good', 'bad'] as const;

export function StatusBadge({ doc: { docstatus = 0 } }: { doc: Document }): ReactNode {
  const { t } = useTranslation();
  return <Badge tone={TONES[docstatus]}>{t(`docstatus.${STATUSES[docstatus]}`)}</Badge>;
}

export function PendingBadge({ isCompact }: { isCompact?: boolean }): ReactNode {
  const { t } = useTranslation();
  return (
    <Badge tone="accent">
      <CloudUpload />
      <span className={isCompact ? 'visually-hidden' : undefined}>{t('list.pending')}</span>
    </Badge>
  );
}
