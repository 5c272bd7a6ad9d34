import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Choice, Command, Conflict, Titles } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Dialog, DialogActions } from '../design/dialog.tsx';
import { ChoiceField, InputField } from '../design/field.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { ConflictDialog } from '../form/conflict-dialog.tsx';
import { useWording } from '../i18n/use-wording.tsx';

interface DiscardDialogProps {
  readonly followers: number;
  onDiscard(withFollowers: boolean): Promise<void>;
  onClose(): void;
}

export function DiscardDialog({ followers, onDiscard, onClose }: DiscardDialogProps): ReactNode {
  const { t } = useTranslation();
  const attempt = useAttempt();
  const [fate, setFate] = useState<'keep' | 'discard'>('keep');
  return (
    <Dialog kind="alertdialog" title={t('sync.discard.question')} onClose={onClose}>
      <p className="muted">{t('sync.discard.text')}</p>
      {followers > 0 && (
        <ChoiceField
          label={t('sync.followers', { count: followers })}
          value={fate}
          choices={(['keep', 'discard'] as const).map((value) => ({
            value,
            text: t(`sync.discard.${value}Followers`, { count: followers }),
          }))}
          onChange={setFate}
        />
      )}
      <FailureNotice failure={attempt.failure} />
      <DialogActions onClose={onClose}>
        <Button
          variant="danger"
          isBusy={attempt.isBusy}
          onClick={() => attempt.run(() => onDiscard(fate === 'discard').then(onClose))}
        >
          {t('sync.discard.action')}
        </Button>
      </DialogActions>
    </Dialog>
  );
}

interface NameDialogProps {
  readonly command: Command;
  onChoose(name: string): Promise<void>;
  onClose(): void;
}

export function NameDialog({ command, onChoose, onClose }: NameDialogProps): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const attempt = useAttempt();
  const [name, setName] = useState('newName' in command ? command.newName : command.name);
  return (
    <Dialog title={t('sync.rename')} onClose={onClose}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          attempt.run(() => onChoose(name.trim()).then(onClose));
        }}
      >
        <InputField
          label={wording.path(command.doctype, 'name')}
          description={t('sync.renameText')}
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
        <FailureNotice failure={attempt.failure} />
        <DialogActions onClose={onClose}>
          <Button type="submit" variant="primary" isBusy={attempt.isBusy}>
            {t('sync.renameConfirm')}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}

interface ChoicesDialogProps {
  readonly command: Command;
  readonly conflicts: readonly Conflict[];
  readonly titles: Titles;
  /** For someone who settles another person's conflict. */
  readonly sides?: { readonly mine: string; readonly theirs: string };
  onChoose(choices: Choice[]): void;
  onClose(): void;
}

export function ChoicesDialog(props: ChoicesDialogProps): ReactNode {
  const { command, sides, onClose } = props;
  // What is chosen between must not change under the chooser's finger.
  const [conflicts] = useState(props.conflicts);
  const { value, isLoading } = useLive(({ documents }) => documents.open(command), []);
  const doc = value?.doc ?? { doctype: command.doctype, name: command.name };
  const choose = (yielded: readonly Conflict[]): void =>
    props.onChoose(
      conflicts.map((each) => ({ ...each, keep: yielded.includes(each) ? 'theirs' : 'mine' })),
    );
  return (
    !isLoading && (
      <ConflictDialog
        opened={{ doc, titles: { ...value?.titles, ...props.titles } }}
        {...{ conflicts, sides, onClose }}
        onSettle={choose}
      />
    )
  );
}
