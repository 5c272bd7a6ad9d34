import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { OpenDocument, Values } from '../../client/index.ts';
import { isNumeric } from '../../words/notation.ts';
import { CheckField, FieldFrame, InputField, type Labelling } from '../design/field.tsx';
import { NewPasswordField } from '../entry/new-password-field.tsx';
import { useUntilChanged } from '../failures/use-until-changed.ts';
import type { Slot } from '../form/layout.ts';
import { label } from '../i18n/languages.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { targetOf } from '../i18n/wording.ts';
import { DatetimeField } from './datetime-field.tsx';
import { ImageField } from './image-field.tsx';
import { DoctypeField, LinkField } from './link-field.tsx';

interface FieldControlProps {
  readonly opened: Pick<OpenDocument, 'doc' | 'isNew' | 'titles'>;
  readonly slot: Pick<Slot, 'field' | 'path' | 'isWritable'>;
  readonly value: unknown;
  /** The document or row that holds it. */
  readonly siblings: Values;
  readonly error: string | undefined;
  readonly onChange: (value: unknown) => void;
}

/** The control for any field but a Table. It holds what was typed; the worker judges it on save. */
export function FieldControl({
  opened,
  slot,
  value,
  siblings,
  error,
  onChange,
}: FieldControlProps): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { field, path, isWritable } = slot;
  const { doctype } = opened.doc;
  const text = String(value ?? '');
  const labelling: Labelling = {
    label: wording.field(field),
    description: field.description && label(field.description),
    isRequired: isWritable && field.required,
    error: useUntilChanged(error, value),
  };
  const setText = (next: string): void => onChange(next === '' ? null : next);
  const picking = { ...labelling, value: text, onChange: setText };
  const typing = {
    value: text,
    onChange: (event: { target: { value: string } }) => setText(event.target.value),
  };

  if (field.fieldtype === 'Check') {
    return (
      <CheckField
        {...labelling}
        isChecked={Boolean(value)}
        isDisabled={!isWritable}
        onChange={onChange}
      />
    );
  }
  if (field.fieldtype === 'AttachImage') return <ImageField {...picking} isWritable={isWritable} />;
  if (field.fieldtype === 'Text') {
    return (
      <FieldFrame {...labelling}>
        {(control) => (
          <textarea className="input" readOnly={!isWritable} {...control} {...typing} />
        )}
      </FieldFrame>
    );
  }
  if (!isWritable) {
    const shown = wording.value(field, value, { titles: opened.titles, siblings });
    return (
      <InputField
        {...labelling}
        className={isNumeric(field.fieldtype) ? 'input numeric' : 'input'}
        value={shown}
        readOnly
      />
    );
  }

  switch (field.fieldtype) {
    case 'Data':
    case 'Table':
      return (
        <InputField
          {...labelling}
          {...typing}
          autoCapitalize={path === 'name' ? 'none' : undefined}
        />
      );
    case 'Int':
    case 'Float':
    case 'Currency': {
      const { decimalMark } = wording.format;
      return (
        <InputField
          {...labelling}
          className="input numeric"
          inputMode={field.fieldtype === 'Int' ? 'numeric' : 'decimal'}
          value={text.replace('.', decimalMark)}
          onChange={(event) => setText(event.target.value.replace(decimalMark, '.'))}
        />
      );
    }
    case 'Date':
      return <InputField {...labelling} {...typing} type="date" max="9999-12-31" />;
    case 'Time':
      return <InputField {...labelling} {...typing} type="time" />;
    case 'Datetime':
      return <DatetimeField {...picking} />;
    case 'Password': {
      const description = opened.isNew ? labelling.description : t('form.passwordKept');
      if (doctype === 'User') {
        return (
          <NewPasswordField
            {...labelling}
            {...typing}
            description={description}
            user={String(siblings.name)}
          />
        );
      }
      return (
        <InputField
          {...labelling}
          {...typing}
          type="password"
          autoComplete="new-password"
          description={description}
        />
      );
    }
    case 'Select':
      return (
        <FieldFrame {...labelling}>
          {(control) => (
            <div className="input-group">
              <select className="input" {...control} {...typing}>
                {(!field.required || !text) && <option value="" aria-label={t('common.empty')} />}
                {field.options?.map((option) => (
                  <option key={option} value={option}>
                    {label(option)}
                  </option>
                ))}
              </select>
              <ChevronDown />
            </div>
          )}
        </FieldFrame>
      );
    case 'Doctype':
      return <DoctypeField {...picking} isRestricted={doctype === 'UserPermission'} />;
    case 'Link':
    case 'DynamicLink': {
      const target = targetOf(field, siblings);
      if (target)
        return (
          <LinkField
            key={target}
            {...picking}
            target={target}
            from={{ doctype, path }}
            titles={opened.titles}
          />
        );
      const first = wording.path(doctype, path.replace(/[^.]+$/, field.target ?? ''));
      return (
        <InputField
          {...labelling}
          value=""
          placeholder={t('form.chooseFirst', { field: first })}
          readOnly
        />
      );
    }
  }
}
