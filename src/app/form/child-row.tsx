import { ChevronDown, ChevronUp, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Failure, OpenDocument, Row } from '../../client/index.ts';
import { Button } from '../design/button.tsx';
import type { RowWindow } from '../design/use-row-window.ts';
import { errorAt } from '../failures/mistakes.ts';
import { FieldControl } from '../fields/field-control.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { type Slot, emptiedBy } from './layout.ts';

interface ChildRowProps {
  readonly opened: OpenDocument;
  readonly slot: Slot;
  readonly failure: Failure | undefined;
  readonly listed: readonly Slot[];
  readonly others: readonly Slot[];
  readonly row: Row;
  readonly total: Row | undefined;
  readonly number: number;
  readonly place: ReturnType<RowWindow['rowProps']>;
  /** `undefined` removes the row. */
  readonly onChange: (row: Row | undefined) => void;
}

export function ChildRow(props: ChildRowProps): ReactNode {
  const { opened, slot, listed, others, row, total, number, failure, onChange } = props;
  const { t } = useTranslation();
  const wording = useWording();
  const [isOpen, setOpen] = useState(false);
  const errorIn = ({ path }: Slot) => errorAt(wording, failure, { field: path, row: row.id });
  const hasHiddenError = others.some(errorIn);
  const [hadHiddenError, setHadHiddenError] = useState(false);
  if (hasHiddenError !== hadHiddenError) {
    setHadHiddenError(hasHiddenError);
    if (hasHiddenError) setOpen(true);
  }

  const cell = (column: Slot): ReactNode => {
    const { fieldname, fieldtype, formula } = column.field;
    return (
      <div key={fieldname} className={fieldtype}>
        <FieldControl
          opened={opened}
          slot={column}
          siblings={row}
          value={(formula ? total : row)?.[fieldname]}
          error={errorIn(column)}
          onChange={(value) =>
            onChange({ ...row, ...emptiedBy(column, slot.columns), [fieldname]: value })
          }
        />
      </div>
    );
  };
  const isCheck = ({ field }: Slot): boolean => field.fieldtype === 'Check';
  // Without it, two rows that differ only in what is folded away would look the same.
  const folded = wording.summary(
    others.map(({ field }) => field).filter(({ fieldname }) => row[fieldname]),
    row,
    opened.titles,
  );

  return (
    <fieldset
      {...props.place}
      className="child-row"
      aria-label={t('form.row', { table: wording.field(slot.field), number })}
    >
      <div className="child-cells">
        {listed.map(cell)}
        <div className="child-buttons">
          {others.length > 0 && (
            <Button
              variant="quiet"
              icon={isOpen ? ChevronUp : ChevronDown}
              aria-label={t('form.moreOfRow', { number })}
              aria-expanded={isOpen}
              onClick={() => setOpen(!isOpen)}
            />
          )}
          {slot.isWritable && (
            <Button
              variant="quiet"
              icon={Trash2}
              aria-label={t('form.removeRow', { number })}
              onClick={() => onChange(undefined)}
            />
          )}
        </div>
      </div>
      {errorIn(slot) && <p className="field-error">{errorIn(slot)}</p>}
      {!isOpen && folded && <p className="child-folded truncate muted small">{folded}</p>}
      {isOpen && (
        <div className="child-more">
          <div className="field-grid">{others.filter((column) => !isCheck(column)).map(cell)}</div>
          <div className="child-checks">{others.filter(isCheck).map(cell)}</div>
        </div>
      )}
    </fieldset>
  );
}
