import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Button } from '../design/button.tsx';
import { Dialog } from '../design/dialog.tsx';
import { InputField } from '../design/field.tsx';
import { EntryForm } from '../entry/entry-card.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';

interface TaskDialogProps {
  readonly title: string;
  readonly text?: string;
  readonly action: string;
  readonly isDangerous?: boolean;
  /** Asks for the user's password, as the field `current`. */
  readonly asksPassword?: boolean;
  /** It stays open, saying why, if this fails. */
  readonly onSubmit: (valueOf: (name: string) => string) => Promise<unknown>;
  readonly onClose: () => void;
  readonly children?: ReactNode;
}

/** One change to an account's security, with whatever must be typed for it. */
export function TaskDialog(props: TaskDialogProps): ReactNode {
  const { title, text, action, isDangerous, asksPassword, onSubmit, onClose, children } = props;
  const { t } = useTranslation();
  const { user } = useWorkspace().identity;
  const attempt = useAttempt();
  return (
    <Dialog title={title} onClose={onClose}>
      {text && <p className="muted">{text}</p>}
      <EntryForm onSubmit={(valueOf) => attempt.run(() => onSubmit(valueOf))}>
        {asksPassword && (
          <>
            <input name="username" autoComplete="username" value={user} readOnly hidden />
            <InputField
              label={t('security.current')}
              name="current"
              type="password"
              autoComplete="current-password"
              required
            />
          </>
        )}
        {children}
        <FailureNotice failure={attempt.failure} />
        <div className="dialog-actions">
          <Button onClick={onClose}>{t('security.cancel')}</Button>
          <Button
            type="submit"
            variant={isDangerous ? 'danger' : 'primary'}
            isBusy={attempt.isBusy}
          >
            {action}
          </Button>
        </div>
      </EntryForm>
    </Dialog>
  );
}
