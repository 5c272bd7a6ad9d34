import { Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Doctype, Field } from '../../client/index.ts';
import { SelectField } from '../design/select-field.tsx';
import { errorAt } from '../failures/mistakes.ts';
import { ValueField } from '../fields/value-field.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { BulkAction } from './bulk-action.tsx';
import type { Selection } from './list-tailoring.ts';
import { useUpdate } from './use-update.ts';

/** Those that can take one value across documents. */
export function editableFields({ fields }: Doctype, writable: readonly string[]): Field[] {
  return fields.filter(
    ({ fieldname, fieldtype, hidden, formula }) =>
      writable.includes(fieldname) &&
      !hidden &&
      !formula &&
      !['Table', 'AttachImage', 'DynamicLink'].includes(fieldtype),
  );
}

interface BulkEditProps {
  readonly selection: Selection;
  readonly writable: readonly string[];
}

export function BulkEdit({ selection, writable }: BulkEditProps): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const update = useUpdate();
  const doctype = useWorkspace().doctypes.get(selection.doctype);
  const fields = doctype ? editableFields(doctype, writable) : [];
  return (
    <BulkAction<{ fieldname: string; value: unknown }>
      id="field"
      selection={selection}
      icon={Pencil}
      action={t('bulk.edit')}
      // No field is chosen for them: one stray tap would empty it everywhere.
      initial={{ fieldname: '', value: null }}
      isReady={({ fieldname }) => fieldname !== ''}
      each={(ref, { fieldname, value }) => update(ref, () => ({ [fieldname]: value }))}
    >
      {({ fieldname, value }, change, failure) => {
        const field = fields.find((each) => each.fieldname === fieldname);
        const options = fields.map((each) => ({
          value: each.fieldname,
          text: wording.field(each),
        }));
        return (
          <>
            <SelectField
              label={t('filters.field')}
              value={fieldname}
              options={[{ value: '', text: '' }, ...options]}
              onChange={(next) => change({ fieldname: next, value: null })}
            />
            {field && (
              <ValueField
                key={fieldname}
                {...{ field, value }}
                doctype={selection.doctype}
                label={wording.field(field)}
                error={errorAt(wording, failure, { field: fieldname })}
                onChange={(next) => change({ value: next })}
              />
            )}
            {field && field.fieldtype !== 'Check' && value === null && (
              <p className="muted small">{t('bulk.empties')}</p>
            )}
          </>
        );
      }}
    </BulkAction>
  );
}
