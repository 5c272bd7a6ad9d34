import { useNavigate } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Client, Right, SaveRequest } from '../../client/index.ts';
import { useClient, useLive } from '../../react/index.ts';
import { Page } from '../design/page.tsx';
import { useToast } from '../design/toast.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { DoctypeField } from '../fields/link-field.tsx';
import { rowsIn } from '../form/edits.ts';
import { FormDialog } from '../form/form-dialog.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { ListTrail } from '../list/list-trail.tsx';
import { ChangePreview } from '../preview/change-preview.tsx';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { GrantDialog } from './grant-dialog.tsx';
import { RightsGrid } from './rights-grid.tsx';
import { useGridRows } from './use-grid-rows.ts';

/** One doctype across every role. Each choice is previewed, then saved into its own Role. */
export function ByDoctypeScreen({ doctype = '' }: { doctype?: string }): ReactNode {
  const { t } = useTranslation();
  const navigate = useNavigate();
  return (
    <Page title={t('roles.byDoctypeTitle')} trail={<ListTrail doctype="Role" />}>
      <div className="field-grid">
        <DoctypeField
          label={t('grid.doctype')}
          description={t('roles.byDoctypeText')}
          value={doctype}
          onChange={(next) =>
            void navigate({ to: '.', search: { doctype: next || undefined }, replace: true })
          }
        />
      </div>
      {doctype && <RolesOn key={doctype} doctype={doctype} />}
    </Page>
  );
}

function RolesOn({ doctype }: { doctype: string }): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { documents } = useClient();
  const { identity } = useWorkspace();
  const { rowOf } = useGridRows();
  const toast = useToast();
  const [open, setOpen] = useState<{ key: string; right?: Right }>();
  const [chosen, setChosen] = useState<{ title: string; request: SaveRequest }>();
  const { value, error } = useLive((client) => linesOn(client, doctype, wording.language), []);
  if (!value) return <FailureNotice failure={error?.failure} />;

  const rows = value.map(({ role, line }) => {
    const { key, label, detail } = rowOf(line);
    return {
      role,
      line,
      key: `${key} ${role.name}`,
      title: wording.role(role.name),
      label: t('grid.inRole', { role: wording.role(role.name), row: label }),
      group: detail ? t('form.at', { place: label, text: detail }) : label,
    };
  });
  const byTitle = rows.toSorted((a, b) => a.title.localeCompare(b.title));
  const groups = [...new Set(rows.map(({ group }) => group))].map((title) => ({
    title,
    rows: byTitle.filter(({ group }) => group === title),
  }));
  const openRow = rows.find(({ key }) => key === open?.key);

  return (
    <>
      <RightsGrid
        label={wording.doctype(doctype)}
        heading={wording.doctype('Role')}
        groups={groups}
        hasPresets
        onOpen={identity.isSystemManager ? ({ key }, right) => setOpen({ key, right }) : undefined}
      />
      {openRow && (
        <GrantDialog
          role={openRow.role.name}
          rows={rowsIn(openRow.role.permissions)}
          row={{ ...openRow, detail: rowOf(openRow.line).detail }}
          right={open?.right}
          onChange={(permissions) =>
            setChosen({
              title: openRow.label,
              request: { doctype: 'Role', original: openRow.role, values: { permissions } },
            })
          }
          onClose={() => setOpen(undefined)}
        />
      )}
      {chosen && (
        <FormDialog
          title={chosen.title}
          confirm={t('form.save')}
          onConfirm={() => documents.save(chosen.request).then(() => toast(t('form.saved')))}
          onClose={() => setChosen(undefined)}
        >
          {() => <ChangePreview proposal={chosen.request} />}
        </FormDialog>
      )}
    </>
  );
}

async function linesOn(client: Client, doctype: string, language: string) {
  const query = { doctype: 'Role', sort: { field: 'name' }, language, limit: Infinity };
  const roles = (await client.documents.list(query)).rows
    .map(({ doc }) => doc)
    .filter(({ name }) => name !== 'Administrator');
  const grids = await Promise.all(
    roles.map(async (role) =>
      (await client.console.roleGrid(rowsIn(role.permissions)))
        .filter(({ docType }) => docType === doctype)
        .map((line) => ({ role, line })),
    ),
  );
  return grids.flat();
}
