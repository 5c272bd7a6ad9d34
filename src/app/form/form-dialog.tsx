import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Failure } from '../../client/index.ts';
import { Button } from '../design/button.tsx';
import { Dialog } from '../design/dialog.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { errorAt } from '../failures/mistakes.ts';
import { useAttempt } from '../failures/use-attempt.ts';
import { useWording } from '../i18n/use-wording.tsx';

interface FormDialogProps {
  readonly title: string;
  readonly confirm: string;
  readonly isDangerous?: boolean;
  /** The dialog closes when this succeeds. */
  readonly onConfirm: () => Promise<unknown>;
  readonly onClose: () => void;
  readonly children: (
    errorOf: (field: string) => string | undefined,
    failure: Failure | undefined,
  ) => ReactNode;
}

/** A few fields and one action. A refusal leaves the input as it is. */
export function FormDialog(props: FormDialogProps): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { run, failure, isBusy } = useAttempt();
  return (
    <Dialog title={props.title} onClose={props.onClose}>
      <form
        className="stack"
        autoComplete="off"
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          // React carries the event out of the portal, to the form of the screen behind.
          event.stopPropagation();
          run(() => props.onConfirm().then(props.onClose));
        }}
      >
        {props.children((field) => errorAt(wording, failure, { field }), failure)}
        {failure?.code !== 'name-taken' && <FailureNotice failure={failure} />}
        <div className="dialog-actions">
          <Button variant="quiet" onClick={props.onClose}>
            {t('form.keep')}
          </Button>
          <Button type="submit" variant={props.isDangerous ? 'danger' : 'primary'} isBusy={isBusy}>
            {props.confirm}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
