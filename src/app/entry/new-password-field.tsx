import { type ComponentProps, type ReactNode, useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { PasswordRating } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { InputField } from '../design/field.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import './new-password-field.css';

const PAUSE_MS = 150;
const STRENGTHS = ['veryWeak', 'weak', 'fair', 'good', 'strong'] as const;

interface NewPasswordFieldProps extends ComponentProps<typeof InputField> {
  /** Whose it will be: a password made of their own address is a weak one. */
  readonly user?: string;
}

/** A password field that says, as it is typed, how strong it is and what the rules still ask for. */
export function NewPasswordField({ user, onChange, ...field }: NewPasswordFieldProps): ReactNode {
  const [typed, setTyped] = useState('');
  return (
    <div className="new-password">
      <InputField
        {...field}
        type="password"
        autoComplete="new-password"
        onChange={(event) => {
          setTyped(event.target.value);
          onChange?.(event);
        }}
      />
      <PasswordMeter password={String(field.value ?? typed)} user={user} isTerse={!!field.error} />
    </div>
  );
}

interface PasswordMeterProps {
  readonly password: string;
  readonly user: string | undefined;
  /** The field is already saying what is wrong. */
  readonly isTerse: boolean;
}

function PasswordMeter({ password, user, isTerse }: PasswordMeterProps): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { authService } = useClient();
  const [rating, setRating] = useState<PasswordRating>();
  useEffect(() => {
    if (password === '') return undefined;
    let isCurrent = true;
    const timer = setTimeout(() => {
      // The meter only advises. If it cannot load, saving still says what is wrong.
      void authService
        .ratePassword(password, user)
        .catch(() => undefined)
        .then((answer) => isCurrent && setRating(answer));
    }, PAUSE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [authService, password, user]);

  const shown = password === '' ? undefined : rating;
  const advice = isTerse ? [] : (shown?.mistakes.map((each) => wording.mistake(each)) ?? []);
  return (
    <div
      className="password-meter small"
      aria-live="polite"
      data-score={shown?.score}
      data-accepted={shown?.mistakes.length === 0}
    >
      <span className="password-bar" aria-hidden />
      {shown && (
        <p>
          <strong>{t(`entry.strength.${STRENGTHS[shown.score]}`)}</strong>{' '}
          <span className="muted">{advice.join(' ')}</span>
        </p>
      )}
    </div>
  );
}
