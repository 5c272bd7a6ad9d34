import type { ReactNode } from 'react';
import type { Failure } from '../../client/index.ts';
import { NewPasswordField } from '../entry/new-password-field.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { errorAt } from '../failures/mistakes.ts';
import { useWording } from '../i18n/use-wording.tsx';

interface ChosenPasswordProps {
  readonly label: string;
  readonly user: string;
  readonly failure: Failure | undefined;
}

/** A form's last field, with its failure: beside the password if it is about that, or else below. */
export function ChosenPassword({ failure, ...field }: ChosenPasswordProps): ReactNode {
  const error = errorAt(useWording(), failure, { field: 'password' });
  return (
    <>
      <NewPasswordField {...field} name="password" required error={error} />
      {!error && <FailureNotice failure={failure} />}
    </>
  );
}
