import { Link } from '@tanstack/react-router';
import { Plus, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { SaveRequest } from '../../client/index.ts';
import { useClient, useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Panel } from '../design/panel.tsx';
import { Person } from '../design/person.tsx';
import { useToast } from '../design/toast.tsx';
import { LinkField } from '../fields/link-field.tsx';
import { rowsIn } from '../form/edits.ts';
import { FormDialog } from '../form/form-dialog.tsx';
import type { FormParts } from '../form/tailoring.ts';
import { useKept } from '../form/use-kept.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { ChangePreview } from '../preview/change-preview.tsx';
import { toDocument } from '../routing/places.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { useTeams } from './use-teams.ts';

/** Membership is held by the Team, so each change here is a save of that team. */
export function TeamsPanel({ opened }: FormParts): ReactNode {
  const { name: user } = opened.doc;
  const { t } = useTranslation();
  const wording = useWording();
  const { documents } = useClient();
  const toast = useToast();
  const [leaving, setLeaving] = useState<string>();
  const teams = useTeams(user);
  const [joining, keep] = useKept<{ team: string; isMissing?: boolean }>(`join ${user}`);
  const canEdit = useWorkspace().doctypes.get('Team')?.rights.includes('write');

  async function membership(name: string, isMember: boolean): Promise<SaveRequest> {
    const { doc: original } = await documents.open({ doctype: 'Team', name });
    const rows = rowsIn(original.members);
    const own = rows.find((row) => row.user === user) ?? { id: crypto.randomUUID(), user };
    const members = isMember ? [...new Set([...rows, own])] : rows.filter((row) => row !== own);
    return { doctype: 'Team', original, values: { members } };
  }
  const asked = leaving ?? joining?.team;
  const { value: proposal } = useLive(
    async () => asked && membership(asked, !leaving),
    [asked, leaving],
  );

  async function setMember(name: string, isMember: boolean): Promise<void> {
    await documents.save(await membership(name, isMember));
    toast(t('form.saved'));
  }

  const add = canEdit && (
    <Button icon={Plus} onClick={() => keep({ team: '' })}>
      {t('users.join')}
    </Button>
  );
  return (
    <Panel title={t('tabs.teams')} text={t('users.teamsText')} actions={add}>
      {teams?.length === 0 && <p className="muted">{t('users.noTeams')}</p>}
      <ul className="entries">
        {teams?.map((team) => {
          const roles = wording.format.list(
            rowsIn(team.roles).map(({ role }) => wording.role(String(role))),
          );
          return (
            <li key={team.name}>
              <Link {...toDocument(team)}>
                <Person
                  name={team.name}
                  detail={roles ? t('users.teamGives', { roles }) : t('users.teamGivesNone')}
                />
              </Link>
              {canEdit && (
                <Button
                  variant="quiet"
                  icon={X}
                  aria-label={t('users.leave', { team: team.name })}
                  onClick={() => setLeaving(team.name)}
                />
              )}
            </li>
          );
        })}
      </ul>
      {leaving && (
        <FormDialog
          title={t('users.leave', { team: leaving })}
          confirm={t('users.takeOut')}
          isDangerous
          onClose={() => setLeaving(undefined)}
          onConfirm={() => setMember(leaving, false)}
        >
          {() => <ChangePreview proposal={proposal || undefined} />}
        </FormDialog>
      )}
      {joining && (
        <FormDialog
          title={t('users.join')}
          confirm={t('users.add')}
          onClose={() => keep()}
          onConfirm={async () => {
            if (joining.team) return setMember(joining.team, true);
            keep({ team: '', isMissing: true });
            return false;
          }}
        >
          {() => (
            <>
              <LinkField
                label={t('share.teamField')}
                target="Team"
                value={joining.team}
                error={joining.isMissing ? t('mistakes.required') : undefined}
                onChange={(team) => keep({ team })}
              />
              <ChangePreview proposal={proposal || undefined} />
            </>
          )}
        </FormDialog>
      )}
    </Panel>
  );
}
