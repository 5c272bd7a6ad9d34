import { type ComponentProps, type ReactNode, useId, useState } from 'react';
import { useTranslation } from 'react-i18next';
import './field.css';

export interface Labelling {
  readonly label: string;
  readonly description?: string;
  readonly error?: string;
  readonly isRequired?: boolean;
}

/** What ties a control to its label, description and error. */
export interface ControlProps {
  readonly id: string;
  readonly 'aria-describedby': string | undefined;
  readonly 'aria-invalid': true | undefined;
  readonly 'aria-required': true | undefined;
}

interface FieldFrameProps extends Labelling {
  readonly className?: string;
  readonly children: (control: ControlProps) => ReactNode;
}

export function FieldFrame(props: FieldFrameProps): ReactNode {
  const { label, description, error, isRequired, className = '' } = props;
  const id = useId();
  const note = error ?? description;
  return (
    <div className={`field ${className}`}>
      <label className="field-label" htmlFor={id} data-required={isRequired || undefined}>
        {label}
      </label>
      {props.children({
        id,
        'aria-describedby': note && `${id}-note`,
        'aria-invalid': error ? true : undefined,
        'aria-required': isRequired || undefined,
      })}
      {note && (
        <p id={`${id}-note`} className={error ? 'field-error' : 'field-note'}>
          {note}
        </p>
      )}
    </div>
  );
}

type InputFieldProps = Labelling & ComponentProps<'input'>;

export function InputField(props: InputFieldProps): ReactNode {
  const { label, description, error, isRequired, ...input } = props;
  return (
    <FieldFrame {...{ label, description, error, isRequired }}>
      {(control) =>
        input.type === 'password' ? (
          <PasswordInput {...control} {...input} />
        ) : (
          <input className="input" {...control} {...input} />
        )
      }
    </FieldFrame>
  );
}

function PasswordInput(props: ComponentProps<'input'>): ReactNode {
  const { t } = useTranslation();
  const [isShown, setShown] = useState(false);
  return (
    <div className="input-group password">
      <input
        className="input"
        autoCapitalize="none"
        spellCheck={false}
        {...props}
        type={isShown ? 'text' : 'password'}
      />
      <button type="button" onClick={() => setShown(!isShown)}>
        {t(isShown ? 'common.hide' : 'common.show')}
      </button>
    </div>
  );
}

interface CheckFieldProps extends Omit<Labelling, 'isRequired'> {
  readonly isChecked: boolean;
  readonly isDisabled?: boolean;
  readonly onChange: (isChecked: boolean) => void;
}

export function CheckField({
  isChecked,
  isDisabled,
  onChange,
  ...labelling
}: CheckFieldProps): ReactNode {
  return (
    <FieldFrame className="check" {...labelling}>
      {(control) => (
        <input
          type="checkbox"
          checked={isChecked}
          disabled={isDisabled}
          onChange={(event) => onChange(event.target.checked)}
          {...control}
        />
      )}
    </FieldFrame>
  );
}

interface ChoiceFieldProps<Value> {
  readonly label: string;
  readonly value: Value;
  readonly choices: readonly { readonly value: Value; readonly text: ReactNode }[];
  /** One to a line, for choices that come with a description. */
  readonly isStacked?: boolean;
  readonly onChange: (value: Value) => void;
}

/** One of a few, all in view. */
export function ChoiceField<Value extends string>(props: ChoiceFieldProps<Value>): ReactNode {
  const name = useId();
  return (
    <fieldset>
      <legend className="field-label">{props.label}</legend>
      <div className={props.isStacked ? 'choices stacked' : 'choices'}>
        {props.choices.map(({ value, text }) => (
          <label key={value}>
            <input
              type="radio"
              name={name}
              checked={value === props.value}
              onChange={() => props.onChange(value)}
            />
            {text}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
