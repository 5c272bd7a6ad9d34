import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Client, Document, GridLine } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { Notice } from '../design/notice.tsx';
import { Page } from '../design/page.tsx';
import { Panel } from '../design/panel.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { LinkField } from '../fields/link-field.tsx';
import { rowsIn } from '../form/edits.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { ListTrail } from '../list/list-trail.tsx';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { EVERY_RIGHT, RightsGrid } from './rights-grid.tsx';
import { useGridRows } from './use-grid-rows.ts';

interface Side {
  readonly role: Document;
  readonly lines: readonly GridLine[];
}

type Sides = readonly [Side, Side];

export function CompareScreen(names: { first?: string; second?: string }): ReactNode {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const { first, second } = names;
  const { value: sides, error } = useLive(
    async (client) =>
      first && second ? Promise.all([sideOf(client, first), sideOf(client, second)]) : undefined,
    [first, second],
  );
  return (
    <Page title={t('roles.compareTitle')} trail={<ListTrail doctype="Role" />}>
      <div className="field-grid">
        {(['first', 'second'] as const).map((side) => (
          <LinkField
            key={side}
            label={t(`roles.${side}`)}
            target="Role"
            value={names[side] ?? ''}
            onChange={(name) =>
              void navigate({
                to: '/roles/compare',
                search: { ...names, [side]: name || undefined },
                replace: true,
              })
            }
          />
        ))}
      </div>
      <FailureNotice failure={error?.failure} />
      {[first, second].includes('Administrator') ? (
        <Notice>{t('roles.administrator')}</Notice>
      ) : (
        sides && (
          <>
            <RightsApart sides={sides} />
            <SettingsApart sides={sides} />
          </>
        )
      )}
    </Page>
  );
}

async function sideOf(client: Client, name: string): Promise<Side> {
  const role = await client.getRole(name);
  return { role, lines: await client.console.roleGrid(rowsIn(role.permissions)) };
}

function RightsApart({ sides }: { sides: Sides }): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { rowOf } = useGridRows();
  const places = new Map(
    sides.flatMap(({ lines }) => lines.map(rowOf)).map((row) => [row.key, row]),
  );
  const groups = [...places.values()].flatMap(({ key, label, detail, line: place }) => {
    const lines = sides.map(
      (side): GridLine =>
        side.lines.find(
          ({ docType, level }) => docType === place.docType && level === place.level,
        ) ?? { ...place, cells: { read: 'none', write: 'none' } },
    );
    const marked = EVERY_RIGHT.filter((right) => lines[0]?.cells[right] !== lines[1]?.cells[right]);
    if (marked.length === 0) return [];
    return {
      title: detail ? t('form.at', { place: label, text: detail }) : label,
      rows: lines.map((line, index) => {
        const title = wording.role(sides[index]?.role.name ?? '');
        return { key: `${key} ${index}`, title, label: title, line, marked };
      }),
    };
  });
  return (
    <Panel title={t('roles.rightsApart')} text={groups.length > 0 ? undefined : t('roles.alike')}>
      {groups.length > 0 && (
        <RightsGrid
          label={t('roles.rightsApart')}
          heading={wording.doctype('Role')}
          groups={groups}
        />
      )}
    </Panel>
  );
}

function SettingsApart({ sides }: { sides: Sides }): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const fields = useWorkspace().doctypes.get('Role')?.fields ?? [];
  const apart = fields
    .filter(
      ({ fieldname, hidden }) => !hidden && !['permissions', 'description'].includes(fieldname),
    )
    .map((field) => ({
      field,
      texts: sides.map(({ role }) =>
        wording.value(field, role[field.fieldname]).split('\n').toSorted().join(', '),
      ),
    }))
    .filter(({ texts }) => texts[0] !== texts[1]);
  return (
    apart.length > 0 && (
      <Panel title={t('roles.settingsApart')}>
        <ul className="entries">
          {apart.map(({ field, texts }) => (
            <li key={field.fieldname}>
              <div>
                {wording.field(field)}
                {sides.map(({ role }, index) => (
                  <span key={role.name} className="muted small">
                    {t('form.at', {
                      place: wording.role(role.name),
                      text: texts[index] || t('common.empty'),
                    })}
                  </span>
                ))}
              </div>
            </li>
          ))}
        </ul>
      </Panel>
    )
  );
}
