import { FingerprintPattern, KeyRound, Pencil, Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { PasskeyInfo } from '../../client/index.ts';
import { useClient, useLive, useSyncStatus } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { InputField } from '../design/field.tsx';
import { Badge, Notice } from '../design/notice.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { useAgo } from '../i18n/use-now.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { Section } from './section.tsx';
import { TaskDialog } from './task-dialog.tsx';

type Task =
  { readonly kind: 'add' } | { readonly kind: 'rename' | 'remove'; readonly passkey: PasskeyInfo };

export function PasskeySection({ isShared }: { isShared: boolean }): ReactNode {
  const { t } = useTranslation();
  const { passkeys } = useClient().authService;
  const { user } = useWorkspace().identity;
  const { offlineSince } = useSyncStatus();
  const [task, setTask] = useState<Task>();
  const [changes, setChanges] = useState(0);
  const { value = [], error } = useLive(() => passkeys.list(), [changes, offlineSince]);
  const trying = useAttempt();
  const finish = async (change: Promise<void>): Promise<void> => {
    await change.finally(() => setChanges((count) => count + 1));
    setTask(undefined);
  };

  return (
    <Section
      title={t('security.passkeys')}
      text={t('security.passkeysText')}
      actions={
        <Button icon={Plus} onClick={() => setTask({ kind: 'add' })}>
          {t('security.addPasskey')}
        </Button>
      }
    >
      {isShared && <Notice tone="neutral">{t('errors.passkey-shared-device')}</Notice>}
      {error?.code === 'offline' ? (
        <Notice tone="neutral">{t('security.passkeysOffline')}</Notice>
      ) : (
        <FailureNotice failure={error?.failure ?? trying.failure} />
      )}
      {value.length > 0 && (
        <ul className="security-rows">
          {value.map((passkey) => (
            <PasskeyRow
              key={passkey.id}
              passkey={passkey}
              onTask={(kind) => setTask({ kind, passkey })}
              onTry={() => trying.run(() => finish(passkeys.useHere(passkey.id, user)))}
            />
          ))}
        </ul>
      )}
      {task && <PasskeyDialog task={task} finish={finish} onClose={() => setTask(undefined)} />}
    </Section>
  );
}

interface PasskeyRowProps {
  readonly passkey: PasskeyInfo;
  readonly onTask: (kind: 'rename' | 'remove') => void;
  readonly onTry: () => void;
}

function PasskeyRow({ passkey, onTask, onTry }: PasskeyRowProps): ReactNode {
  const { t } = useTranslation();
  const ago = useAgo();
  const { name, here, isPlatform, createdAt, lastUsedAt } = passkey;
  const when = lastUsedAt
    ? t('security.used', { when: ago(lastUsedAt) })
    : t('security.added', { when: ago(createdAt) });
  return (
    <li>
      {isPlatform ? <FingerprintPattern /> : <KeyRound />}
      <div>
        <div className="cluster">
          {name}
          <Badge tone={here === 'offline' ? 'good' : 'neutral'}>{t(`security.here.${here}`)}</Badge>
        </div>
        <p className="muted small">{when}</p>
        {here === 'online-only' && <p className="muted small">{t('security.onlineOnlyText')}</p>}
      </div>
      <div className="cluster">
        {here === 'unused' && <Button onClick={onTry}>{t('security.useHere')}</Button>}
        <Button
          variant="quiet"
          icon={Pencil}
          aria-label={t('security.renameOne', { name })}
          onClick={() => onTask('rename')}
        />
        <Button
          variant="quiet"
          icon={Trash2}
          aria-label={t('security.removeOne', { name })}
          onClick={() => onTask('remove')}
        />
      </div>
    </li>
  );
}

interface PasskeyDialogProps {
  readonly task: Task;
  readonly finish: (change: Promise<void>) => Promise<void>;
  readonly onClose: () => void;
}

function PasskeyDialog({ task, finish, onClose }: PasskeyDialogProps): ReactNode {
  const { t } = useTranslation();
  const { passkeys } = useClient().authService;
  const naming = (defaultValue: string): ReactNode => (
    <InputField
      label={t('common.name')}
      name="name"
      defaultValue={defaultValue}
      maxLength={100}
      pattern=".*\S.*"
      required
    />
  );
  if (task.kind === 'add') {
    return (
      <TaskDialog
        title={t('security.addPasskey')}
        text={t('security.addText')}
        action={t('entry.continue')}
        asksPassword
        onSubmit={(valueOf) => finish(passkeys.add(valueOf('name'), valueOf('current')))}
        onClose={onClose}
      >
        {naming(t('security.myPasskey'))}
      </TaskDialog>
    );
  }
  const { id, name } = task.passkey;
  return task.kind === 'rename' ? (
    <TaskDialog
      title={t('security.renameOne', { name })}
      action={t('security.rename')}
      onSubmit={(valueOf) => finish(passkeys.rename(id, valueOf('name')))}
      onClose={onClose}
    >
      {naming(name)}
    </TaskDialog>
  ) : (
    <TaskDialog
      title={t('security.removeOne', { name })}
      text={t('security.removePasskeyText')}
      action={t('entry.remove')}
      isDangerous
      onSubmit={() => finish(passkeys.remove(id))}
      onClose={onClose}
    />
  );
}
