import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Conflict, OpenDocument } from '../../client/index.ts';
import { Button } from '../design/button.tsx';
import { Dialog, DialogActions } from '../design/dialog.tsx';
import { ChoiceField } from '../design/field.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { rowsIn } from './edits.ts';

const SIDES = ['mine', 'theirs'] as const;

interface ConflictDialogProps {
  readonly opened: Pick<OpenDocument, 'doc' | 'titles'>;
  readonly conflicts: readonly Conflict[];
  /** What to call the two sides, when they are not the user's and someone else's. */
  readonly sides?: Readonly<Record<(typeof SIDES)[number], string>>;
  /** Gets the conflicts where the other person's value is to stand. */
  readonly onSettle: (yielded: readonly Conflict[]) => void;
  readonly onClose: () => void;
}

export function ConflictDialog({
  opened,
  conflicts,
  sides,
  onSettle,
  onClose,
}: ConflictDialogProps): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const [yielded, setYielded] = useState<readonly Conflict[]>([]);
  const { doc, titles } = opened;

  const placeOf = ({ field, row }: Conflict): string => {
    const [table = ''] = field.split('.');
    const number = rowsIn(doc[table]).findIndex(({ id }) => id === row) + 1;
    const own = wording.path(doc.doctype, field);
    if (number === 0) return own;
    const place = t('form.row', { table: wording.path(doc.doctype, table), number });
    return field === table ? place : t('form.at', { place, text: own });
  };
  const textOf = (conflict: Conflict, side: (typeof SIDES)[number]): string => {
    const field = wording.fieldAt(doc.doctype, conflict.field);
    const nothing = t(field?.fieldtype === 'Table' ? 'form.conflict.removed' : 'common.empty');
    return wording.value(field, conflict[side], { titles, siblings: doc }) || nothing;
  };

  return (
    <Dialog title={t('form.conflict.title')} onClose={onClose}>
      <p className="muted">{t('form.conflict.text')}</p>
      {conflicts.map((conflict) => (
        <ChoiceField
          key={`${conflict.field} ${conflict.row}`}
          label={placeOf(conflict)}
          value={yielded.includes(conflict) ? 'theirs' : 'mine'}
          choices={SIDES.map((side) => ({
            value: side,
            text: (
              <span className="conflict-side">
                <span className="muted small">{sides?.[side] ?? t(`form.conflict.${side}`)}</span>
                {textOf(conflict, side)}
              </span>
            ),
          }))}
          onChange={(side) =>
            setYielded(
              side === 'theirs'
                ? [...yielded, conflict]
                : yielded.filter((each) => each !== conflict),
            )
          }
        />
      ))}
      <DialogActions onClose={onClose}>
        <Button variant="primary" onClick={() => onSettle(yielded)}>
          {t('form.conflict.confirm')}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
