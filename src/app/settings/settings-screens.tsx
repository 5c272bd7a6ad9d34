import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { DocumentScreen } from '../form/document-screen.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { SETTINGS } from '../routing/places.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';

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
          {wording.doctype(doctype)}
        </Link>
      ))}
    </nav>
  );
  return <DocumentScreen doctype={tab} name={tab} setting={{ title: t('shell.settings'), tabs }} />;
}

export function MySettingsScreen(): ReactNode {
  const { t } = useTranslation();
  const { identity } = useWorkspace();
  return (
    <DocumentScreen
      doctype="User"
      name={identity.user}
      setting={{ title: t('shell.mySettings') }}
    />
  );
}
