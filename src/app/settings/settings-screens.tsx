import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Page } from '../design/page.tsx';
import { DocumentScreen } from '../form/document-screen.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { BrokenPairsNote } from '../review/broken-pairs-note.tsx';
import { SETTINGS } from '../routing/places.ts';
import { SecuritySettings } from '../security/security-settings.tsx';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { MailDelivery } from './mail-delivery.tsx';
import { ProvidersScreen } from './providers-screen.tsx';
import { TabletCode } from './tablet-code.tsx';

export function SettingsScreen({ tab = SETTINGS[0] }: { tab?: string }): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { doctypes } = useWorkspace();
  const readable = SETTINGS.filter((name) => doctypes.get(name)?.rights.includes('read'));
  const tabs = (
    <nav className="tabs" aria-label={t('shell.settings')}>
      {readable.map((doctype, index) => (
        <Link
          key={doctype}
          to="/settings"
          search={index === 0 ? {} : { tab: doctype }}
          activeOptions={{ exact: true }}
        >
          {wording.doctypes(doctype)}
        </Link>
      ))}
    </nav>
  );
  if (tab === 'SignInProvider') return <ProvidersScreen tabs={tabs} />;
  const above = (
    <>
      {tabs}
      {tab === 'SystemSettings' && <TabletCode />}
      {tab === 'MailSettings' && <MailDelivery />}
      {tab === 'OversightSettings' && <BrokenPairsNote />}
    </>
  );
  return (
    <DocumentScreen
      doctype={tab}
      name={tab}
      setting={{ title: t('shell.settings'), tabs: above }}
    />
  );
}

export function MySettingsScreen({ tab }: { tab?: 'security' }): ReactNode {
  const { t } = useTranslation();
  const { identity } = useWorkspace();
  const title = t('shell.mySettings');
  const tabs = (
    <nav className="tabs" aria-label={title}>
      <Link to="/user-settings" search={{}} activeOptions={{ exact: true }}>
        {t('security.profile')}
      </Link>
      <Link to="/user-settings" search={{ tab: 'security' }}>
        {t('security.title')}
      </Link>
    </nav>
  );
  return tab === 'security' ? (
    <Page isForm title={title}>
      {tabs}
      <SecuritySettings />
    </Page>
  ) : (
    <DocumentScreen
      doctype="User"
      name={identity.user}
      setting={{ title, tabs, leading: ['Account', 'Preferences', 'Profile', 'Contact', 'Mail'] }}
    />
  );
}
