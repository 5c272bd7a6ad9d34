import { RotateCcw } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useFilter } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import type { Right } from '../../client/index.ts';
import { useClient, useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Notice } from '../design/notice.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { rowsIn } from '../form/edits.ts';
import type { TailoredControlProps } from '../form/tailoring.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { SearchBox } from '../list/search-box.tsx';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { GrantDialog } from './grant-dialog.tsx';
import { RightsGrid } from './rights-grid.tsx';
import { useGridRows } from './use-grid-rows.ts';

/** A Role's `permissions`, as the grid. Its edits are the form's until that is saved. */
export function PermissionsControl(props: TailoredControlProps): ReactNode {
  const { opened, slot, failure, onChange } = props;
  const { t } = useTranslation();
  const wording = useWording();
  const client = useClient();
  const { doctypes } = useWorkspace();
  const { rowOf, byModule } = useGridRows();
  const { contains } = useFilter({ sensitivity: 'base' });
  const restoring = useAttempt();
  const [search, setSearch] = useState('');
  const [open, setOpen] = useState<{ key: string; right?: Right }>();
  const role = opened.doc.name;
  const rows = rowsIn(props.value);
  const { value: lines, error } = useLive(() => client.console.roleGrid(rows), [rows]);
  if (role === 'Administrator') return <Notice>{t('roles.administrator')}</Notice>;

  const shown = (lines ?? []).map(rowOf).filter(({ label }) => contains(label, search.trim()));
  const openRow = shown.find(({ key }) => key === open?.key);
  const hasDefaults = [...doctypes.values()].some(({ permissions }) =>
    permissions?.some((shipped) => shipped.role === role),
  );
  const restore = async (): Promise<void> =>
    onChange(await client.console.editRoleGrid(rows, { type: 'restore', role }));
  const mistakes = (failure?.code === 'invalid' ? failure.details.mistakes : []).flatMap((each) => {
    const row = rows.find(({ id }) => id === each.row);
    const place = wording.doctype(String(row?.docType));
    return row ? t('form.at', { place, text: wording.mistake(each) }) : [];
  });

  return (
    <div className="stack">
      <div className="panel-head">
        <SearchBox label={t('roles.findDoctype')} value={search} onChange={setSearch} />
        {slot.isWritable && hasDefaults && (
          <Button icon={RotateCcw} onClick={() => restoring.run(restore)}>
            {t('roles.restore')}
          </Button>
        )}
      </div>
      <FailureNotice failure={restoring.failure ?? error?.failure} />
      {lines && shown.length === 0 && <p className="muted">{t('common.noMatch')}</p>}
      {shown.length > 0 && (
        <RightsGrid
          label={wording.field(slot.field)}
          heading={t('grid.doctype')}
          groups={byModule(shown)}
          hasPresets
          onOpen={slot.isWritable ? ({ key }, right) => setOpen({ key, right }) : undefined}
        />
      )}
      {mistakes.length > 0 && <p className="field-error">{mistakes.join(' ')}</p>}
      {openRow && (
        <GrantDialog
          {...{ role, rows, onChange }}
          row={openRow}
          right={open?.right}
          onClose={() => setOpen(undefined)}
        />
      )}
    </div>
  );
}
