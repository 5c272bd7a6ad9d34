import { Link } from '@tanstack/react-router';
import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useSyncStatus } from '../../react/index.ts';
import { Panel } from '../design/panel.tsx';

/** Saves that the server did not apply, and that stay so until someone settles them. */
export function SyncAttention(): ReactNode {
  const { t } = useTranslation();
  const status = useSyncStatus();
  const kinds = (['needsYou', 'toReview'] as const).filter((kind) => status[kind] > 0);
  return (
    kinds.length > 0 && (
      <Panel title={t('home.attention')}>
        <ul className="entries">
          {kinds.map((kind) => (
            <li key={kind}>
              <Link to="/sync">{t(`home.${kind}`, { count: status[kind] })}</Link>
              <ChevronRight />
            </li>
          ))}
        </ul>
      </Panel>
    )
  );
}
