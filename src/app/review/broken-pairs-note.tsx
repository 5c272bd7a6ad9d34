import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useLive } from '../../react/index.ts';
import { Notice } from '../design/notice.tsx';
import { useWorkspace } from '../workspace/workspace-context.ts';

/** Declaring a pair takes nothing away, so whoever declares one is told that it is already held. */
export function BrokenPairsNote(): ReactNode {
  const { t } = useTranslation();
  const { identity } = useWorkspace();
  const { value } = useLive((client) => client.console.securityReview(), []);
  const count = value?.results.find(({ check }) => check === 'brokenPairs')?.total;
  if (!count) return null;
  return (
    <Notice tone="warn">
      {t('review.pairsHeld', { count })}{' '}
      {identity.screens.includes('SecurityReview') && (
        <Link to="/security-review" className="text-link">
          {t('review.open')}
        </Link>
      )}
    </Notice>
  );
}
