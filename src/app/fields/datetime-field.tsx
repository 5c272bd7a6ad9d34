import type { ReactNode } from 'react';
import { InputField, type Labelling } from '../design/field.tsx';

export interface TextValued extends Labelling {
  /** Empty for no value. */
  readonly value: string;
  readonly onChange: (value: string) => void;
}

/** Typed in the device's time zone, and held as an instant. */
export function DatetimeField({ value, onChange, ...labelling }: TextValued): ReactNode {
  return (
    <InputField
      {...labelling}
      type="datetime-local"
      max="9999-12-31T23:59"
      value={wallClockOf(value)}
      onChange={({ target }) => onChange(target.value && new Date(target.value).toISOString())}
    />
  );
}

function wallClockOf(iso: string): string {
  const instant = new Date(iso);
  if (Number.isNaN(instant.getTime())) return '';
  const pad = (part: number, length = 2): string => String(part).padStart(length, '0');
  const day = [pad(instant.getFullYear(), 4), pad(instant.getMonth() + 1), pad(instant.getDate())];
  return `${day.join('-')}T${pad(instant.getHours())}:${pad(instant.getMinutes())}`;
}
