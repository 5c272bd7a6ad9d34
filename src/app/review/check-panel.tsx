import { Check as Tick } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Badge } from '../design/notice.tsx';
import { Panel } from '../design/panel.tsx';
import type { review } from '../i18n/en/oversight.ts';

interface CheckPanelProps {
  readonly check: keyof typeof review.checks;
  readonly days: number;
  /** Undefined when it could not be checked, which must never look like a clean result. */
  readonly total: number | undefined;
  /** Why not, if it is something other than what the user may read. */
  readonly excuse?: string;
  readonly children: ReactNode;
}

export function CheckPanel({ check, days, total, excuse, children }: CheckPanelProps): ReactNode {
  const { t } = useTranslation();
  const verdict =
    total === 0 ? (
      <Badge tone="good">
        <Tick />
        {t('review.clear')}
      </Badge>
    ) : (
      <Badge tone={total ? 'warn' : 'neutral'}>
        {total ? t('review.found', { count: total }) : t('review.unchecked')}
      </Badge>
    );
  return (
    <Panel
      title={t(`review.checks.${check}.title`)}
      text={t(`review.checks.${check}.text`, { days })}
      actions={verdict}
    >
      {total === undefined ? <p className="muted">{excuse ?? t('review.partial')}</p> : children}
    </Panel>
  );
}
