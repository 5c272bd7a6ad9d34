import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { type Filter, KeywardError } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { SelectField } from '../design/select-field.tsx';
import { ValueField } from '../fields/value-field.tsx';
import { FormDialog } from '../form/form-dialog.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import {
  type Condition,
  type FilterField,
  type Phrase,
  conditionText,
  conditionsFor,
  filterOf,
  phraseOf,
  valueCount,
} from './filter-fields.ts';

interface FilterDialogProps {
  readonly doctype: string;
  readonly fields: readonly FilterField[];
  /** The one being changed, if any. */
  readonly filter: Filter | undefined;
  readonly onApply: (filter: Filter) => void;
  readonly onClose: () => void;
}

const isGiven = (value: unknown): boolean => (value ?? '') !== '';

export function FilterDialog({ doctype, fields, filter, ...props }: FilterDialogProps): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { documents } = useClient();
  const [typed, setTyped] = useState(filter && phraseOf(filter));
  const [error, setError] = useState<string>();
  const chosen = fields.find(({ path }) => path === typed?.path) ?? fields[0];
  if (!chosen) return undefined;

  const phrase = typed?.path === chosen.path ? typed : startOn(chosen);
  const { condition, values } = phrase;
  const count = valueCount(condition);
  // A list of values always ends in an empty place for the next.
  const places =
    count === Infinity
      ? [...values.filter(isGiven), null]
      : Array.from({ length: count }, (_, index) => values[index] ?? null);
  const change = (next: Phrase): void => {
    setError(undefined);
    setTyped(next);
  };

  async function apply(): Promise<boolean> {
    const given = places.filter(isGiven);
    if (given.length < (count === Infinity ? 1 : count)) {
      setError(t('filters.needsValue'));
      return false;
    }
    const made = filterOf({ ...phrase, values: given });
    try {
      await documents.list({ doctype, filters: [made], limit: 0 });
    } catch (thrown) {
      if (!(thrown instanceof KeywardError) || thrown.failure.code !== 'bad-filter') throw thrown;
      setError(thrown.failure.details.mistakes.map((each) => wording.mistake(each)).join(' '));
      return false;
    }
    props.onApply(made);
    return true;
  }

  const labelAt = (index: number): string => {
    if (count === 2) return t(index === 0 ? 'filters.from' : 'filters.to');
    return t(index === 0 ? 'filters.value' : 'filters.or');
  };

  return (
    <FormDialog
      title={t(filter ? 'filters.change' : 'filters.add')}
      confirm={t('filters.apply')}
      onConfirm={apply}
      onClose={props.onClose}
    >
      {() => (
        <>
          <SelectField
            label={t('filters.field')}
            value={chosen.path}
            options={fields.map(({ path, text }) => ({ value: path, text }))}
            onChange={(path) =>
              change(startOn(fields.find((each) => each.path === path) ?? chosen))
            }
          />
          <SelectField<Condition>
            label={t('filters.condition')}
            value={condition}
            options={[...new Set([...conditionsFor(chosen), condition])].map((value) => ({
              value,
              text: conditionText(t, chosen.field, value),
            }))}
            onChange={(next) => change({ ...phrase, condition: next })}
          />
          {places.map((value, index) => (
            <Operand
              key={`${chosen.path} ${index}`}
              {...{ chosen, value }}
              label={labelAt(index)}
              error={index === places.length - 1 ? error : undefined}
              onChange={(next) => change({ ...phrase, values: places.with(index, next) })}
            />
          ))}
        </>
      )}
    </FormDialog>
  );
}

function startOn(chosen: FilterField): Phrase {
  const values = chosen.choices?.slice(0, 1).map(({ value }) => value) ?? [];
  return { path: chosen.path, condition: conditionsFor(chosen)[0], values };
}

interface OperandProps {
  readonly chosen: FilterField;
  readonly label: string;
  readonly value: unknown;
  readonly error: string | undefined;
  readonly onChange: (value: unknown) => void;
}

function Operand({ chosen: { field, choices }, ...props }: OperandProps): ReactNode {
  if (!choices) {
    const isLine = field.fieldtype === 'Text' || field.fieldtype === 'DynamicLink';
    return <ValueField {...props} field={isLine ? { ...field, fieldtype: 'Data' } : field} />;
  }
  return (
    <SelectField
      {...props}
      value={String(props.value ?? '')}
      options={[{ value: '', text: '' }, ...choices].map(({ value, text }) => ({
        value: String(value),
        text,
      }))}
      onChange={(key) => props.onChange(choices.find(({ value }) => String(value) === key)?.value)}
    />
  );
}
