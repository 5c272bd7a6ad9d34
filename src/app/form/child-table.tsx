import { ChevronDown, ChevronUp, Plus, Trash2 } from 'lucide-react';
import {
  type CSSProperties,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useRef,
  useState,
} from 'react';
import { flushSync } from 'react-dom';
import { useTranslation } from 'react-i18next';
import type { Failure, OpenDocument, Row } from '../../client/index.ts';
import { isNumeric } from '../../words/notation.ts';
import { Button } from '../design/button.tsx';
import { type RowWindow, useBoxedRows } from '../design/use-row-window.ts';
import { errorAt } from '../failures/mistakes.ts';
import { FieldControl } from '../fields/field-control.tsx';
import { label } from '../i18n/languages.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { listedFields } from '../list/columns.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { type Slot, emptiedBy } from './layout.ts';
import './child-table.css';

const ROW_HEIGHT = 61;

interface ChildTableProps {
  readonly opened: OpenDocument;
  readonly slot: Slot;
  readonly rows: readonly Row[];
  /** The same rows with their formulas worked out. They may lag by a keystroke. */
  readonly totals: readonly Row[];
  readonly failure: Failure | undefined;
  /** False where the section's heading already says the same. */
  readonly isLabelled: boolean;
  readonly onChange: (rows: readonly Row[]) => void;
}

export function ChildTable(props: ChildTableProps): ReactNode {
  const { opened, slot, rows, totals, failure, onChange } = props;
  const { t } = useTranslation();
  const wording = useWording();
  const box = useRef<HTMLDivElement>(null);
  const { target = '', description } = slot.field;
  const child = useWorkspace().doctypes.get(target);
  const listed = (child ? listedFields(child) : []).flatMap(
    ({ fieldname }) => slot.columns.find(({ field }) => field.fieldname === fieldname) ?? [],
  );
  const others = slot.columns.filter((column) => !listed.includes(column));
  const inView = useBoxedRows(box, rows.length, ROW_HEIGHT);
  const error = errorAt(wording, failure, { field: slot.path });

  const add = (): void => {
    flushSync(() =>
      onChange([...rows, { ...opened.rowDefaults[slot.path], id: crypto.randomUUID() }]),
    );
    inView.focusRow(rows.length, 'input, select');
  };

  // The form focuses the first mistake that it finds, and a row out of view is not there to find.
  const showMistake = useEffectEvent(() => {
    const mistakes = failure?.code === 'invalid' ? failure.details.mistakes : [];
    const index = rows.findIndex(({ id }) => mistakes.some(({ row }) => row === id));
    if (inView.isLong && index >= 0) inView.focusRow(index, 'input, select');
  });
  useEffect(() => failure && showMistake(), [failure]);

  const buttons = Number(others.length > 0) + Number(slot.isWritable);
  const style = {
    '--columns': listed.map(widthOf).join(' '),
    '--buttons': buttons,
  } as CSSProperties;
  return (
    <fieldset className="child-table" style={style}>
      <legend className={props.isLabelled ? 'field-label' : 'visually-hidden'}>
        {wording.field(slot.field)}
      </legend>
      {rows.length > 0 && (
        <div ref={box} className={inView.isLong ? 'child-rows row-scroller' : 'child-rows'}>
          <div className="child-cells child-headings" aria-hidden>
            {listed.map(({ path, field }) => (
              <span key={path} className={field.fieldtype}>
                {wording.field(field)}
              </span>
            ))}
          </div>
          <div style={{ paddingTop: inView.before, paddingBottom: inView.after }}>
            {inView.indexes.map((index) => {
              const row = rows[index];
              return (
                row && (
                  <ChildRow
                    key={row.id}
                    {...{ opened, slot, listed, others, row, failure }}
                    place={inView.rowProps(index)}
                    number={index + 1}
                    total={totals.find(({ id }) => id === row.id)}
                    onChange={(next) =>
                      onChange(rows.flatMap((each) => (each.id === row.id ? (next ?? []) : each)))
                    }
                  />
                )
              );
            })}
          </div>
        </div>
      )}
      <div className="child-foot">
        {slot.isWritable ? (
          <Button icon={Plus} onClick={add}>
            {t('form.addRow', { row: wording.doctype(target) })}
          </Button>
        ) : (
          rows.length === 0 && <p className="muted">{t('form.noRows')}</p>
        )}
        {inView.isLong && <p className="muted small">{t('list.count', { count: rows.length })}</p>}
      </div>
      {description && <p className="field-note">{label(description)}</p>}
      {error && <p className="field-error">{error}</p>}
    </fieldset>
  );
}

interface ChildRowProps extends Pick<ChildTableProps, 'opened' | 'slot' | 'failure'> {
  readonly listed: readonly Slot[];
  readonly others: readonly Slot[];
  readonly row: Row;
  readonly total: Row | undefined;
  readonly number: number;
  readonly place: ReturnType<RowWindow['rowProps']>;
  /** `undefined` removes the row. */
  readonly onChange: (row: Row | undefined) => void;
}

function ChildRow(props: ChildRowProps): ReactNode {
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

function widthOf({ field }: Slot): string {
  if (field.fieldtype === 'Check') return '4.25rem';
  if (field.fieldtype === 'Currency') return 'minmax(0, 1.5fr)';
  return isNumeric(field.fieldtype) ? 'minmax(0, 1fr)' : 'minmax(0, 2.4fr)';
}
