import { Check, RotateCcw } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { GridEdit, Preset, Reach, Right, Row, Scope } from '../../client/index.ts';
import { useClient, useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Dialog } from '../design/dialog.tsx';
import { ChoiceField } from '../design/field.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { EVERY_RIGHT, type GridRow, ReachMark } from './rights-grid.tsx';

const SCOPES: readonly Scope[] = ['own', 'team', 'all'];
const REACHES: readonly Reach[] = ['none', ...SCOPES];
const PRESETS: readonly Preset[] = ['None', 'Read', 'Add', 'Edit', 'Full'];

interface GrantDialogProps {
  readonly role: string;
  /** All of the role's rows. */
  readonly rows: readonly Row[];
  readonly row: GridRow;
  /** Without one, the dialog offers the presets. */
  readonly right: Right | undefined;
  readonly onChange: (rows: readonly Row[]) => unknown;
  readonly onClose: () => void;
}

type ChoicesProps = GrantDialogProps & { readonly apply: (edit: GridEdit) => void };

export function GrantDialog(props: GrantDialogProps): ReactNode {
  const { rows, row, right, onChange, onClose } = props;
  const { t } = useTranslation();
  const client = useClient();
  const attempt = useAttempt();
  const apply = (edit: GridEdit): void =>
    attempt.run(async () => {
      await onChange(await client.console.editRoleGrid(rows, edit));
      onClose();
    });
  const text = t(right ? `rights.${right}` : 'grid.preset');
  return (
    <Dialog title={t('form.at', { place: row.label, text })} onClose={onClose}>
      {right ? <Reaches {...props} {...{ right, apply }} /> : <Presets {...props} apply={apply} />}
      <FailureNotice failure={attempt.failure} />
    </Dialog>
  );
}

/** Each answer says beforehand what the row rules will move with it. */
function Reaches({ rows, row, right, apply }: ChoicesProps & { right: Right }): ReactNode {
  const { t } = useTranslation();
  const { format } = useWording();
  const { docType, level, cells, alsoOwn } = row.line;
  const editOf = (reach: Reach): GridEdit => ({ type: 'cell', docType, level, right, reach });
  const { value: outcomes } = useLive(
    (client) =>
      Promise.all(
        REACHES.map(async (reach) => {
          const edited = await client.console.editRoleGrid(rows, editOf(reach));
          const lines = await client.console.roleGrid(edited);
          return lines.find((line) => line.docType === docType && line.level === level)?.cells;
        }),
      ),
    [rows, row.key, right],
  );

  return (
    <>
      <p className="muted">
        {level > 0 ? t('grid.levelText', { fields: row.detail }) : t(`grid.meaning.${right}`)}
      </p>
      <div className="answers">
        {REACHES.map((reach, index) => {
          const after = outcomes?.[index];
          const moved = EVERY_RIGHT.filter(
            (other) => after && ![right, 'select'].includes(other) && after[other] !== cells[other],
          ).map((other) => t(`rights.${other}`));
          const isImplied = after !== undefined && after[right] !== reach;
          const note = isImplied
            ? t('grid.implied')
            : moved.length > 0 &&
              t(reach === 'none' ? 'grid.alsoTakes' : 'grid.alsoSets', {
                rights: format.list(moved),
                reach: t(`grid.reach.${reach}`),
              });
          return (
            <button
              key={reach}
              type="button"
              aria-current={reach === cells[right]}
              disabled={isImplied}
              onClick={() => apply(editOf(reach))}
            >
              <ReachMark reach={reach} />
              <span>
                {t(`grid.reachText.${reach}`)}
                {note && <span className="muted small">{note}</span>}
              </span>
              {reach === cells[right] && <Check />}
            </button>
          );
        })}
      </div>
      {level === 0 && right !== 'create' && (
        <p className="muted small">
          {t(alsoOwn.includes(right) ? 'grid.alsoOwn' : 'grid.restrictionsNote')}
        </p>
      )}
    </>
  );
}

function Presets({ role, row, apply }: ChoicesProps): ReactNode {
  const { t } = useTranslation();
  const { docType, cells, preset: current } = row.line;
  const [scope, setScope] = useState(SCOPES.find((each) => each === cells.read) ?? 'all');
  const doctype = useWorkspace().doctypes.get(docType);
  return (
    <>
      <ChoiceField
        label={t('grid.scope')}
        value={scope}
        choices={SCOPES.map((value) => ({ value, text: t(`grid.reach.${value}`) }))}
        onChange={setScope}
      />
      <div className="answers">
        {PRESETS.map((preset) => {
          const isCurrent = preset === current && (preset === 'None' || scope === cells.read);
          const text = preset === 'Full' && doctype?.isSubmittable ? 'Submittable' : preset;
          return (
            <button
              key={preset}
              type="button"
              aria-current={isCurrent}
              onClick={() => apply({ type: 'preset', docType, preset, scope })}
            >
              <strong>{t(`grid.presets.${preset}`)}</strong>
              <span className="muted">{t(`grid.presetText.${text}`)}</span>
              {isCurrent && <Check />}
            </button>
          );
        })}
      </div>
      {doctype?.permissions?.some((shipped) => shipped.role === role) && (
        <Button icon={RotateCcw} onClick={() => apply({ type: 'restore', role, docType })}>
          {t('roles.restore')}
        </Button>
      )}
    </>
  );
}
