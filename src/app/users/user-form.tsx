import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Badge } from '../design/notice.tsx';
import { Person } from '../design/person.tsx';
import { RowChecklist } from '../fields/row-checklist.tsx';
import type { FormParts, TailoredControlProps, Tailoring } from '../form/tailoring.ts';
import { label } from '../i18n/languages.ts';
import { useAgo } from '../i18n/use-now.ts';
import { useWording } from '../i18n/use-wording.tsx';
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
  controls: { hiddenModules: HiddenModulesControl },
  tabs: [
    { id: 'profile' },
    { id: 'teams', Panel: TeamsPanel, reads: 'Team' },
    RESTRICTIONS,
    { id: 'shares', Panel: SharesPanel, reads: 'DocShare' },
    { id: 'effective', Panel: EffectiveAccessPanel },
  ],
  Lead: UserLead,
};

export const teamForm: Tailoring = { tabs: [{ id: 'team' }, RESTRICTIONS] };

function UserLead({ opened }: FormParts): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const ago = useAgo();
  const { doc } = opened;
  return (
    <>
      <div className="cluster">
        <Person name={wording.title(doc, {})} detail={doc.name} picture={doc.image} />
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
  const choices = [...new Set(modules)].map((id) => ({ id, text: label(id) }));
  return <RowChecklist {...props} column="module" choices={choices} />;
}
