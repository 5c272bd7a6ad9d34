import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { useToast } from '../design/toast.tsx';
import { NewPasswordField } from '../entry/new-password-field.tsx';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { Section } from './section.tsx';
import { TaskDialog } from './task-dialog.tsx';

export function PasswordSection(): ReactNode {
  const { t } = useTranslation();
  const { authService } = useClient();
  const { user } = useWorkspace().identity;
  const toast = useToast();
  const [isOpen, setOpen] = useState(false);
  return (
    <Section
      title={t('entry.password')}
      text={t('security.passwordText')}
      actions={<Button onClick={() => setOpen(true)}>{t('security.changePassword')}</Button>}
    >
      {isOpen && (
        <TaskDialog
          title={t('security.changePassword')}
          text={t('security.changeText')}
          action={t('security.change')}
          asksPassword
          onClose={() => setOpen(false)}
          onSubmit={async (valueOf) => {
            await authService.changePassword(valueOf('current'), valueOf('password'));
            setOpen(false);
            toast(t('security.passwordChanged'));
          }}
        >
          <NewPasswordField label={t('entry.newPassword')} name="password" user={user} required />
        </TaskDialog>
      )}
    </Section>
  );
}
