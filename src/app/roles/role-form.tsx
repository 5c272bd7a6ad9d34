import { Link } from '@tanstack/react-router';
import { Columns2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { RoleHolder, Screen } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { Panel } from '../design/panel.tsx';
import { Person } from '../design/person.tsx';
import { RowChecklist } from '../fields/row-checklist.tsx';
import type { FormParts, TailoredControlProps, Tailoring } from '../form/tailoring.ts';
import { screens } from '../i18n/en/console.ts';
import { label } from '../i18n/languages.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { PagedEntries } from '../list/paged-entries.tsx';
import { ReportsControl } from '../reports/reports-control.tsx';
import { toDocument } from '../routing/places.ts';
import { DuplicateRole } from './new-role-dialogs.tsx';
import { PermissionsControl } from './permissions-control.tsx';

export const roleForm: Tailoring = {
  controls: {
    permissions: PermissionsControl,
    screens: ScreensControl,
    reports: ReportsControl,
    customPermissions: CustomPermissionsControl,
  },
  tabs: [
    { id: 'permissions' },
    { id: 'extras', fields: ['screens', 'reports', 'customPermissions'] },
    { id: 'holders', Panel: Holders },
    {
      id: 'details',
      fields: [
        'description',
        'deskAccess',
        'disabled',
        'administrate',
        'twoFactorAuth',
        'restrictToDomain',
        'offlineAllowance',
      ],
    },
  ],
  Lead: RoleTools,
  isPreviewed: true,
};

function RoleTools({ doctype, opened: { doc }, editor }: FormParts): ReactNode {
  const { t } = useTranslation();
  return (
    <div className="cluster">
      {doctype.rights.includes('create') && doc.name !== 'Administrator' && (
        <DuplicateRole name={doc.name} values={editor.shown} />
      )}
      <Link to="/roles/compare" search={{ first: doc.name }} className="button plain">
        <Columns2 />
        {t('roles.compare')}
      </Link>
    </div>
  );
}

function ScreensControl(props: TailoredControlProps): ReactNode {
  const { t } = useTranslation();
  const choices = (Object.keys(screens) as Screen[]).map((id) => ({
    id,
    text: t(`screens.${id}.title`),
    detail: t(`screens.${id}.text`),
  }));
  return <RowChecklist {...props} column="screen" choices={choices} />;
}

function CustomPermissionsControl(props: TailoredControlProps): ReactNode {
  const { value } = useLive(
    ({ documents }) =>
      documents.list({ doctype: 'Permission', sort: { field: 'name' }, limit: Infinity }),
    [],
  );
  const choices = (value?.rows ?? []).map(({ doc: { name, description } }) => ({
    id: name,
    text: description ? label(String(description)) : name,
    detail: description ? name : undefined,
  }));
  return <RowChecklist {...props} column="permission" choices={choices} />;
}

function Holders({ opened: { doc } }: FormParts): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { value: role } = useLive((client) => client.getRole(doc.name), [doc.name]);
  const detailOf = ({ doctype, name, validFrom, validUntil }: RoleHolder): string =>
    [
      doctype === 'Team' ? t('roles.wholeTeam') : name,
      validFrom && t('roles.from', { when: wording.format.datetime(validFrom) }),
      validUntil && t('share.until', { when: wording.format.datetime(validUntil) }),
    ]
      .filter((part) => part !== undefined)
      .reduce((first, second) => t('common.pair', { first, second }));
  return (
    <Panel title={t('tabs.holders')}>
      <PagedEntries
        ask={(client, slice) => client.console.roleHolders(doc.name, slice)}
        empty={t(role?.isAutomaticRole ? 'roles.automatic' : 'roles.noHolders')}
      >
        {(holder) => (
          <li key={`${holder.doctype} ${holder.name}`}>
            <Link {...toDocument(holder)}>
              <Person name={holder.title} detail={detailOf(holder)} />
            </Link>
          </li>
        )}
      </PagedEntries>
    </Panel>
  );
}
