import { Link } from '@tanstack/react-router';
import { Inbox, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { DoctypeInfo } from '../../client/index.ts';
import { NoticesCard } from '../activity/notices-card.tsx';
import { EmptyState } from '../design/notice.tsx';
import { Page } from '../design/page.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { canAdd } from '../list/can-add.ts';
import { HomeRequests } from '../requests/home-requests.tsx';
import { toList, toNew } from '../routing/places.ts';
import { DoctypeIcon } from '../shell/doctype-icon.tsx';
import { useMenu } from '../shell/use-menu.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { FirstSteps } from './first-steps.tsx';
import { InstallCard } from './install-card.tsx';
import { RestoreCard } from './restore-card.tsx';
import { SyncAttention } from './sync-attention.tsx';
import './home.css';

/** Shows no counts: each would open a doctype's pages, and Home must come up at once. */
export function HomeScreen(): ReactNode {
  const { t } = useTranslation();
  const { identity } = useWorkspace();
  const groups = useMenu()?.filter(({ doctypes }) => doctypes.length > 0);
  return (
    <Page title={t('home.greeting', { name: identity.fullName })}>
      {identity.isSystemManager && <RestoreCard />}
      <NoticesCard />
      <SyncAttention />
      {identity.isSystemManager && <FirstSteps />}
      <HomeRequests />
      <InstallCard />
      {groups?.length === 0 && (
        <div className="card">
          <EmptyState icon={Inbox} title={t('home.nothing')} text={t('home.nothingText')} />
        </div>
      )}
      {groups?.map(({ title, doctypes }) => (
        <section key={title} className="home-module">
          <h2 className="muted small">{title}</h2>
          <ul>
            {doctypes.map((doctype) => (
              <Tile key={doctype.name} doctype={doctype} />
            ))}
          </ul>
        </section>
      ))}
    </Page>
  );
}

function Tile({ doctype }: { doctype: DoctypeInfo }): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { name } = doctype;
  const add = t('list.new', { doctype: wording.doctype(name) });
  return (
    <li className="tile card">
      <Link {...toList(name)}>
        <span className="emblem">
          <DoctypeIcon doctype={name} />
        </span>
        {wording.doctypes(name)}
      </Link>
      {canAdd(doctype) && (
        <Link {...toNew(name)} className="button quiet icon-only" aria-label={add} title={add}>
          <Plus />
        </Link>
      )}
    </li>
  );
}
