import { type ReactNode, useId } from 'react';
import { useTranslation } from 'react-i18next';
import { CredentialCards } from '../credentials/credential-cards.tsx';
import { InputField } from '../design/field.tsx';
import { Badge } from '../design/notice.tsx';
import { Avatar } from '../design/person.tsx';
import { UserDevicesPanel } from '../devices/user-devices.tsx';
import { errorAt } from '../failures/mistakes.ts';
import { RowChecklist } from '../fields/row-checklist.tsx';
import type { FormParts, TailoredControlProps, Tailoring } from '../form/tailoring.ts';
import { label } from '../i18n/languages.ts';
import { useAgo } from '../i18n/use-now.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { REPORTS_MODULE } from '../reports/use-saved-reports.ts';
import { RestrictionsPanel } from '../restrictions/restrictions-panel.tsx';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { EffectiveAccessPanel } from './effective-access.tsx';
import { TeamsPanel } from './teams-panel.tsx';
import { SharesOffer, SharesPanel } from './user-shares.tsx';

const RESTRICTIONS = {
  id: 'restrictions',
  Panel: RestrictionsPanel,
  reads: 'UserPermission',
} as const;

export const userForm: Tailoring = {
  controls: { hiddenModules: HiddenModulesControl, timeZone: TimeZoneControl },
  tabs: [
    { id: 'profile', Panel: Credentials },
    { id: 'teams', Panel: TeamsPanel, reads: 'Team' },
    RESTRICTIONS,
    { id: 'shares', Panel: SharesPanel, reads: 'DocShare' },
    { id: 'devices', Panel: UserDevicesPanel, reads: 'Session' },
    { id: 'effective', Panel: EffectiveAccessPanel },
  ],
  Lead: UserLead,
  isPreviewed: true,
};

export const teamForm: Tailoring = { tabs: [{ id: 'team' }, RESTRICTIONS], isPreviewed: true };

function Credentials({ opened: { doc, writable } }: FormParts): ReactNode {
  return writable.includes('password') && <CredentialCards user={doc.name} />;
}

function UserLead({ opened }: FormParts): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const ago = useAgo();
  const { doc } = opened;
  return (
    <>
      <div className="cluster">
        <Avatar name={wording.title(doc, {})} picture={doc.image} />
        <span className="muted truncate">{doc.name}</span>
        {typeof doc.lastLogin === 'string' && (
          <Badge>{t('users.signedIn', { when: ago(doc.lastLogin) })}</Badge>
        )}
        {doc.enabled === false && <Badge tone="bad">{t('users.disabled')}</Badge>}
      </div>
      <SharesOffer user={doc} />
    </>
  );
}

function HiddenModulesControl(props: TailoredControlProps): ReactNode {
  const modules = [...useWorkspace().doctypes.values()].flatMap(({ module }) => module ?? []);
  const choices = [...new Set([...modules, REPORTS_MODULE])].map((id) => ({ id, text: label(id) }));
  return <RowChecklist {...props} column="module" choices={choices} />;
}

function TimeZoneControl({ slot, value, failure, onChange }: TailoredControlProps): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const zones = useId();
  return (
    <>
      <InputField
        label={wording.field(slot.field)}
        description={t('users.timeZoneText')}
        error={errorAt(wording, failure, { field: slot.path })}
        list={zones}
        readOnly={!slot.isWritable}
        value={String(value ?? '')}
        onChange={(event) => onChange(event.target.value || null)}
      />
      <datalist id={zones}>
        {Intl.supportedValuesOf('timeZone').map((zone) => (
          <option key={zone}>{zone}</option>
        ))}
      </datalist>
    </>
  );
}
