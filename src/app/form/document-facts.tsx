import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { OpenDocument } from '../../client/index.ts';
import { useAgo } from '../i18n/use-now.ts';
import { RestrictAction } from '../restrictions/restrict-action.tsx';
import { toDocument } from '../routing/places.ts';
import { userTitle } from '../users/user-title.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { AssignAction } from './assign-action.tsx';

/** Whose it is, and who touched it when. */
export function DocumentFacts({ opened }: { opened: OpenDocument }): ReactNode {
  const { t } = useTranslation();
  const ago = useAgo();
  const { doc, titles } = opened;
  const { owner, ownerTeam, createdBy, createdAt, modifiedBy, modifiedAt, amendedFrom } = doc;
  const { identity, doctypes } = useWorkspace();
  const { module } = doctypes.get(doc.doctype) ?? {};
  const nameOf = (user: string): string => userTitle(titles, user);
  const facts = [
    owner && t('form.at', { place: t('form.owner'), text: nameOf(owner) }),
    ownerTeam && t('form.at', { place: t('form.ownerTeam'), text: ownerTeam }),
    createdBy && createdAt && t('form.created', { user: nameOf(createdBy), when: ago(createdAt) }),
    modifiedBy &&
      modifiedAt &&
      modifiedAt !== createdAt &&
      t('form.changed', { user: nameOf(modifiedBy), when: ago(modifiedAt) }),
  ];
  return (
    <ul className="document-facts muted small">
      {opened.rights.includes('assign') && module !== 'Setup' && (
        <li>
          <AssignAction opened={opened} />
        </li>
      )}
      {opened.rights.includes('setUserPermissions') && !identity.isSystemManager && (
        <li>
          <RestrictAction opened={opened} />
        </li>
      )}
      {facts.map((fact) => fact && <li key={fact}>{fact}</li>)}
      {amendedFrom && (
        <li>
          <Link {...toDocument({ doctype: doc.doctype, name: amendedFrom })}>
            {t('form.amends', { name: amendedFrom })}
          </Link>
        </li>
      )}
    </ul>
  );
}
