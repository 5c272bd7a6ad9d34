import { Plus } from 'lucide-react';
import { type CSSProperties, type ReactNode, useEffect, useEffectEvent, useRef } from 'react';
import { flushSync } from 'react-dom';
import { useTranslation } from 'react-i18next';
import type { Failure, OpenDocument, Row } from '../../client/index.ts';
import { isNumeric } from '../../words/notation.ts';
import { Button } from '../design/button.tsx';
import { useBoxedRows } from '../design/use-row-window.ts';
import { errorAt } from '../failures/mistakes.ts';
import { useUntilChanged } from '../failures/use-until-changed.ts';
import { label } from '../i18n/languages.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { listedFields } from '../list/columns.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { ChildRow } from './child-row.tsx';
import type { Slot } from './layout.ts';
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
  const error = useUntilChanged(errorAt(wording, failure, { field: slot.path }), rows.length);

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

function widthOf({ field }: Slot): string {
  if (field.fieldtype === 'Check') return '4.25rem';
  if (field.fieldtype === 'Currency') return 'minmax(0, 1.5fr)';
  return isNumeric(field.fieldtype) ? 'minmax(0, 1fr)' : 'minmax(0, 2.4fr)';
}
