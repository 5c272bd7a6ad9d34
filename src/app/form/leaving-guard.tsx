import { useBlocker } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Button } from '../design/button.tsx';
import { Dialog } from '../design/dialog.tsx';

/** Rendered while a form is edited. The draft would survive, but its author may think it saved. */
export function LeavingGuard({ onDiscard }: { onDiscard: () => void }): ReactNode {
  const { t } = useTranslation();
  const blocker = useBlocker({ shouldBlockFn: isLeaving, withResolver: true });
  if (blocker.status !== 'blocked') return null;
  return (
    <Dialog kind="alertdialog" title={t('form.leave.question')} onClose={blocker.reset}>
      <p className="muted">{t('form.leave.text')}</p>
      <div className="dialog-actions">
        <Button
          variant="danger"
          onClick={() => {
            blocker.proceed();
            onDiscard();
          }}
        >
          {t('form.leave.discard')}
        </Button>
        <Button onClick={blocker.proceed}>{t('form.leave.keep')}</Button>
        <Button variant="primary" onClick={blocker.reset}>
          {t('form.leave.stay')}
        </Button>
      </div>
    </Dialog>
  );
}

/** A form whose right was taken away is gone already, and cannot ask. */
function isLeaving({
  current,
  next,
}: Record<'current' | 'next', { pathname: string; search: object }>) {
  const [from, to] = [current, next].map(({ pathname, search }) =>
    JSON.stringify([pathname, search]),
  );
  return from !== to && next.pathname !== '/permission-denied';
}
