import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Client, Document } from '../../client/index.ts';
import { useClient, useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Notice } from '../design/notice.tsx';
import { Panel } from '../design/panel.tsx';
import { rowsIn } from '../form/edits.ts';
import { FormDialog } from '../form/form-dialog.tsx';
import type { FormParts } from '../form/tailoring.ts';
import { ShareList } from '../share/share-list.tsx';
import { useTeams } from './use-teams.ts';

/** The shares that a user was given, and those that they made. Neither kind ends with a role. */
export async function sharesOf({ documents }: Client, users: readonly string[]) {
  const pages = await Promise.all(
    ['user', 'sharedBy'].map((field) =>
      documents.list({ doctype: 'DocShare', filters: [[field, 'in', users]], limit: Infinity }),
    ),
  );
  const shares = pages.flatMap(({ rows }) => rows.map(({ doc }) => [doc.name, doc] as const));
  return [...new Map(shares).values()];
}

export async function removeSharesOf(client: Client, user: string): Promise<void> {
  for (const share of await sharesOf(client, [user])) await client.documents.delete(share);
}

export function SharesPanel({ opened: { doc } }: FormParts): ReactNode {
  const { t } = useTranslation();
  return (
    <>
      <Panel title={t('users.sharedWith')}>
        <ShareList where={{ user: doc.name }} />
      </Panel>
      <Panel title={t('users.sharedBy')}>
        <ShareList where={{ sharedBy: doc.name }} />
      </Panel>
    </>
  );
}

/** Shown for a disabled user, and once a role or a team is taken away while the form is open. */
export function SharesOffer({ user }: { user: Document }): ReactNode {
  const { t } = useTranslation();
  const client = useClient();
  const [isOpen, setOpen] = useState(false);
  const grants = [
    ...rowsIn(user.roles)
      .filter(({ validUntil }) => !validUntil)
      .map(({ role }) => `lasting ${String(role)}`),
    ...rowsIn(user.roles).map(({ role }) => `role ${String(role)}`),
    ...(useTeams(user.name) ?? []).map(({ name }) => `team ${name}`),
  ];
  const [seen, setSeen] = useState(grants);
  if (grants.some((grant) => !seen.includes(grant))) setSeen([...new Set([...seen, ...grants])]);
  const hasLost = user.enabled === false || seen.some((grant) => !grants.includes(grant));
  const { value: count } = useLive(
    async () => (hasLost ? (await sharesOf(client, [user.name])).length : 0),
    [hasLost, user.name],
  );
  if (!count) return null;

  return (
    <Notice tone="warn">
      <div className="panel-head">
        <p>{t('users.sharesRemain', { count })}</p>
        <Button onClick={() => setOpen(true)}>{t('users.reviewShares')}</Button>
      </div>
      {isOpen && (
        <FormDialog
          title={t('users.reviewShares')}
          confirm={t('users.removeAll')}
          isDangerous
          onConfirm={() => removeSharesOf(client, user.name)}
          onClose={() => setOpen(false)}
        >
          {() => (
            <>
              <h3>{t('users.sharedWith')}</h3>
              <ShareList where={{ user: user.name }} />
              <h3>{t('users.sharedBy')}</h3>
              <ShareList where={{ sharedBy: user.name }} />
            </>
          )}
        </FormDialog>
      )}
    </Notice>
  );
}
