import type { ReactNode } from 'react';
import { CheckField } from '../design/field.tsx';
import { errorAt } from '../failures/mistakes.ts';
import { rowsIn } from '../form/edits.ts';
import type { TailoredControlProps } from '../form/tailoring.ts';
import { label } from '../i18n/languages.ts';
import { useWording } from '../i18n/use-wording.tsx';

interface Choice {
  readonly id: string;
  readonly text: string;
  readonly detail?: string;
}

interface RowChecklistProps extends TailoredControlProps {
  readonly column: string;
  readonly choices: readonly Choice[];
}

/** A Table of one column, as a box for each value. A row that is no longer a choice can be cleared. */
export function RowChecklist(props: RowChecklistProps): ReactNode {
  const { slot, column, choices, failure, onChange } = props;
  const { description, section } = slot.field;
  const wording = useWording();
  const rows = rowsIn(props.value);
  const strays = rows
    .map((row) => String(row[column]))
    .filter((id) => !choices.some((choice) => choice.id === id))
    .map((id): Choice => ({ id, text: id }));
  return (
    <fieldset>
      <legend className={section === slot.field.label ? 'visually-hidden' : 'field-label'}>
        {wording.field(slot.field)}
      </legend>
      {description && <p className="muted small">{label(description)}</p>}
      <div className="checklist">
        {[...choices, ...strays].map(({ id, text, detail }) => {
          const row = rows.find((each) => each[column] === id);
          return (
            <CheckField
              key={id}
              label={text}
              description={detail}
              error={
                row && errorAt(wording, failure, { field: `${slot.path}.${column}`, row: row.id })
              }
              isChecked={row !== undefined}
              isDisabled={!slot.isWritable}
              onChange={(isOn) =>
                onChange(
                  isOn
                    ? [...rows, { id: crypto.randomUUID(), [column]: id }]
                    : rows.filter((each) => each !== row),
                )
              }
            />
          );
        })}
      </div>
    </fieldset>
  );
}
