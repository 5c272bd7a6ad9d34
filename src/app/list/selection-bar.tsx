import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Button } from '../design/button.tsx';
import type { Selection } from './list-tailoring.ts';

export function SelectionBar(props: Selection & { children: ReactNode }): ReactNode {
  const { t } = useTranslation();
  return (
    <section className="selection-bar card cluster" aria-label={t('bulk.selection')}>
      <output>{t('bulk.selected', { count: props.items.length })}</output>
      {props.children}
      <Button
        variant="quiet"
        icon={X}
        aria-label={t('bulk.clear')}
        onClick={() => props.onChange([])}
      />
    </section>
  );
}
