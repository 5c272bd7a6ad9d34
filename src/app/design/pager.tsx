import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Button } from './button.tsx';
import './pager.css';

export const PAGE_SIZE = 50;

/** Where the page that holds this position starts. */
export function pageStart(index: number): number {
  return Math.max(0, index - (index % PAGE_SIZE));
}

interface PagerProps {
  readonly offset: number;
  readonly total: number;
  readonly onChange: (offset: number) => void;
}

export function Pager({ offset, total, onChange }: PagerProps): ReactNode {
  const { t } = useTranslation();
  if (total <= PAGE_SIZE) return null;
  const last = Math.min(total, offset + PAGE_SIZE);
  return (
    <div className="pager">
      <span className="muted small">{t('common.range', { first: offset + 1, last, total })}</span>
      <Button
        icon={ChevronLeft}
        aria-label={t('common.previous')}
        disabled={offset === 0}
        onClick={() => onChange(offset - PAGE_SIZE)}
      />
      <Button
        icon={ChevronRight}
        aria-label={t('common.next')}
        disabled={last === total}
        onClick={() => onChange(last)}
      />
    </div>
  );
}
