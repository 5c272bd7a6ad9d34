import { Link } from '@tanstack/react-router';
import { Plus, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Document, Values } from '../../client/index.ts';
import { useClient, useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Panel } from '../design/panel.tsx';
import { useToast } from '../design/toast.tsx';
import { FormDialog } from '../form/form-dialog.tsx';
import type { FormParts } from '../form/tailoring.ts';
import { useKept } from '../form/use-kept.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { PagedEntries, listed } from '../list/paged-entries.tsx';
import { toDocument } from '../routing/places.ts';
import { useTeams } from '../users/use-teams.ts';
import { AddRestriction, BLANK_RESTRICTION, type NewRestriction } from './add-restriction.tsx';
import { OpeningWarning } from './opening-warning.tsx';
import { PermittedDocuments } from './permitted-documents.tsx';
import { RestrictionPresets } from './restriction-presets.tsx';
import { optionsOf } from './restriction-words.ts';

/** The restrictions of a User or a Team. Each is a document of its own, saved at once. */
export function RestrictionsPanel({ opened: { doc } }: FormParts): ReactNode {
  const { t } = useTranslation();
  const { documents } = useClient();
  const toast = useToast();
  const user = doc.doctype === 'User' ? doc.name : undefined;
  const holder = user ? { user } : { team: doc.name };
  const teams = (useTeams(user) ?? []).map(({ name }) => name);
  const { value: restrictedTeams = [] } = useLive(
    async (client) => {
      const rows = await Promise.all(teams.map((team) => client.getRestrictions({ team })));
      return teams.filter((_, index) => rows[index]?.length);
    },
    [teams],
  );
  const [adding, keep] = useKept<NewRestriction>(`restrict ${doc.doctype} ${doc.name}`);
  const { value: [type] = [] } = useLive(
    async (client) => (user ? Object.keys(await client.getUserPermissions(user)) : []),
    [user],
  );

  async function add(row: NewRestriction): Promise<void> {
    await documents.save({ doctype: 'UserPermission', values: { ...holder, ...row } });
    toast(t('restrictions.added'));
  }

  const actions = (
    <>
      {user && type && <PermittedDocuments user={user} allow={type} />}
      <Button icon={Plus} onClick={() => keep(BLANK_RESTRICTION)}>
        {t('restrictions.add')}
      </Button>
    </>
  );
  return (
    <>
      <Panel title={t('tabs.restrictions')} text={t('restrictions.text')} actions={actions}>
        <RestrictionList where={holder} />
      </Panel>
      {restrictedTeams.map((team) => (
        <Panel key={team} title={t('restrictions.ofTeam', { team })}>
          <RestrictionList where={{ team }} isFixed />
        </Panel>
      ))}
      {user && <RestrictionPresets user={user} onAdd={add} onStart={keep} />}
      {adding && <AddRestriction holder={holder} row={adding} onChange={keep} onAdd={add} />}
    </>
  );
}

function RestrictionList({ where, isFixed }: { where: Values; isFixed?: boolean }): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { documents } = useClient();
  const [removing, setRemoving] = useState<{ row: Document; title: string }>();
  return (
    <>
      <PagedEntries ask={listed('UserPermission', where)} empty={t('restrictions.none')}>
        {({ doc: row, titles }) => {
          const place = wording.doctype(String(row.allow));
          const title = t('form.at', { place, text: wording.title(row, titles) });
          return (
            <li key={row.name}>
              <Link {...toDocument(row)}>
                {title}
                <span className="muted small">{optionsOf(row, { t, wording, titles })}</span>
              </Link>
              {!isFixed && (
                <Button
                  variant="quiet"
                  icon={X}
                  aria-label={t('restrictions.remove', { title })}
                  onClick={() => setRemoving({ row, title })}
                />
              )}
            </li>
          );
        }}
      </PagedEntries>
      {removing && (
        <FormDialog
          title={t('form.delete.question', { title: removing.title })}
          confirm={t('form.delete.confirm')}
          isDangerous
          onConfirm={() => documents.delete(removing.row)}
          onClose={() => setRemoving(undefined)}
        >
          {() => <OpeningWarning names={[removing.row.name]} />}
        </FormDialog>
      )}
    </>
  );
}
