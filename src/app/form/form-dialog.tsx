import type { ReactNode } from 'react';
import { Button } from '../design/button.tsx';
import { Dialog, DialogActions } from '../design/dialog.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { errorAt } from '../failures/mistakes.ts';
import { type Attempt, type IsWanted, useAttempt } from '../failures/use-attempt.ts';
import { useWording } from '../i18n/use-wording.tsx';

interface FormDialogProps {
  readonly title: string;
  readonly confirm: string;
  readonly isDangerous?: boolean;
  /** The dialog closes when this succeeds, unless it gives false. */
  readonly onConfirm: (isWanted: IsWanted) => Promise<unknown>;
  readonly onClose: () => void;
  readonly children: (
    errorOf: (field: string) => string | undefined,
    attempt: Attempt & { confirm(): void },
  ) => ReactNode;
}

/** A few fields and one action. A refusal leaves the input as it is. */
export function FormDialog(props: FormDialogProps): ReactNode {
  const wording = useWording();
  const attempt = useAttempt();
  const { failure, isBusy } = attempt;
  const confirm = (): void =>
    attempt.run(async (isWanted) => {
      if ((await props.onConfirm(isWanted)) !== false) props.onClose();
    });
  return (
    <Dialog title={props.title} onClose={props.onClose}>
      <form
        className="stack"
        autoComplete="off"
        noValidate
        onInput={attempt.clear}
        onSubmit={(event) => {
          event.preventDefault();
          confirm();
        }}
      >
        {props.children((field) => errorAt(wording, failure, { field }), { ...attempt, confirm })}
        {failure?.code !== 'name-taken' && <FailureNotice failure={failure} />}
        <DialogActions onClose={props.onClose}>
          <Button type="submit" variant={props.isDangerous ? 'danger' : 'primary'} isBusy={isBusy}>
            {props.confirm}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
