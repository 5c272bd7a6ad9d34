import type { ReactNode } from 'react';
import { InputField, type Labelling } from '../design/field.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { instantOf, wallClockOf } from '../i18n/wall-clock.ts';

export interface TextValued extends Labelling {
  /** Empty for no value. */
  readonly value: string;
  readonly onChange: (value: string) => void;
}

/** Typed in the user's time zone, and held as an instant. */
export function DatetimeField({ value, onChange, ...labelling }: TextValued): ReactNode {
  const { timeZone } = useWording().format;
  return (
    <InputField
      {...labelling}
      type="datetime-local"
      max="9999-12-31T23:59"
      value={wallClockOf(value, timeZone)}
      onChange={({ target }) => onChange(instantOf(target.value, timeZone))}
    />
  );
}
