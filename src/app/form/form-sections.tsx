import type { ReactNode } from 'react';
import { Controller } from 'react-hook-form';
import type { Doctype, Values } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { errorAt } from '../failures/mistakes.ts';
import { FieldControl } from '../fields/field-control.tsx';
import { InputField } from '../design/field.tsx';
import { label } from '../i18n/languages.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { ChildTable } from './child-table.tsx';
import { editableOf, emptiedBy, type Slot, sectionsOf } from './layout.ts';
import { rowsIn, withoutSecrets } from './edits.ts';
import type { FormParts, Tailoring } from './tailoring.ts';

interface FormSectionsProps extends FormParts, Pick<Tailoring, 'controls'> {
  readonly slots: readonly Slot[];
  readonly hidesName?: boolean;
  readonly onEdit: () => void;
}

export function FormSections({
  doctype,
  opened,
  slots,
  editor,
  failure,
  controls = {},
  hidesName,
  onEdit,
}: FormSectionsProps): ReactNode {
  const wording = useWording();
  const { shown } = editor;
  const editable = editableOf(slots);
  const totals = useTotals(
    doctype,
    slots,
    editor.isEdited || opened.isNew,
    withoutSecrets(editable, shown),
  );

  const control = (
    slot: Slot,
    heading: string | undefined,
    value: unknown,
    onChange: (value: unknown) => void,
  ): ReactNode => {
    const Tailored = Object.hasOwn(controls, slot.path) && controls[slot.path];
    if (Tailored)
      return <Tailored {...{ doctype, opened, editor, failure, slot, value, onChange }} />;
    return slot.field.fieldtype === 'Table' ? (
      <ChildTable
        {...{ opened, slot, failure, onChange }}
        rows={rowsIn(value)}
        totals={rowsIn(totals[slot.path])}
        isLabelled={slot.field.label !== heading}
      />
    ) : (
      <FieldControl
        {...{ opened, slot, value, onChange }}
        siblings={shown}
        error={errorAt(wording, failure, { field: slot.path })}
      />
    );
  };

  return sectionsOf(slots, doctype.fields[0]?.section).map(({ heading, slots: members }, index) => (
    <section key={heading ?? index} className="card padded stack">
      {heading && <h2>{label(heading)}</h2>}
      <div className="field-grid">
        {index === 0 && !hidesName && !opened.isNew && doctype.nameLabel && (
          <div className="wide">
            <InputField label={label(doctype.nameLabel)} value={opened.doc.name} readOnly />
          </div>
        )}
        {members.map((slot) => (
          <div key={slot.path} className={classOf(slot)}>
            {editable.some(({ fieldname }) => fieldname === slot.path) ? (
              <Controller
                control={editor.control}
                name={`values.${slot.path}`}
                render={({ field }) => (
                  <>
                    {control(slot, heading, field.value, (value) => {
                      field.onChange(value);
                      editor.set(emptiedBy(slot, slots));
                      onEdit();
                    })}
                  </>
                )}
              />
            ) : (
              control(slot, heading, (slot.field.formula ? totals : opened.doc)[slot.path], onEdit)
            )}
          </div>
        ))}
      </div>
    </section>
  ));
}

function classOf({ path, field: { fieldtype, formula } }: Slot): string {
  if (formula && 'sum' in formula) return 'total';
  return path === 'name' || ['Table', 'Text', 'AttachImage'].includes(fieldtype)
    ? 'wide'
    : fieldtype;
}

/** The values with their formulas worked out by the worker, or as stored while nothing is edited. */
function useTotals(
  doctype: Doctype,
  slots: readonly Slot[],
  isEdited: boolean,
  values: Values,
): Values {
  const hasFormula = slots
    .flatMap((slot) => [slot, ...slot.columns])
    .some(({ field }) => field.formula);
  const asked = hasFormula && isEdited && values;
  const { value } = useLive(
    async ({ documents }) => asked && documents.compute(doctype.name, asked),
    [asked],
  );
  return (asked && value) || values;
}
