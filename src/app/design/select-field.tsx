import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { FieldFrame, type Labelling } from './field.tsx';

interface SelectFieldProps<Value> extends Labelling {
  readonly value: Value;
  readonly options: readonly { readonly value: Value; readonly text: string }[];
  readonly onChange: (value: Value) => void;
}

export function SelectField<Value extends string>(props: SelectFieldProps<Value>): ReactNode {
  const { value, options, onChange, ...labelling } = props;
  return (
    <FieldFrame {...labelling}>
      {(control) => (
        <div className="input-group">
          <select
            className="input"
            value={value}
            onChange={(event) => onChange(event.target.value as Value)}
            {...control}
          >
            {options.map((option) => (
              <option key={option.value} value={option.value}>
                {option.text}
              </option>
            ))}
          </select>
          <ChevronDown />
        </div>
      )}
    </FieldFrame>
  );
}
