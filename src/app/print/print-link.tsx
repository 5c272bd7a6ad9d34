import { Link } from '@tanstack/react-router';
import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';

/** More than the worker prints at once, so that it says so; far fewer than a list can select. */
const MOST_IN_ADDRESS = 250;

interface PrintLinkProps {
  readonly doctype: string;
  readonly names: readonly string[];
  readonly isIconOnly?: boolean;
}

export function PrintLink({ doctype, names, isIconOnly }: PrintLinkProps): ReactNode {
  const { t } = useTranslation();
  const text = t('print.action');
  return (
    <Link
      to="/print/$doctype"
      params={{ doctype }}
      search={{ names: names.slice(0, MOST_IN_ADDRESS) }}
      className={isIconOnly ? 'button plain icon-only' : 'button plain'}
      {...(isIconOnly && { 'aria-label': text, title: text })}
    >
      <Printer />
      {!isIconOnly && text}
    </Link>
  );
}
