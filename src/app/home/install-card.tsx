import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Button } from '../design/button.tsx';
import { Panel } from '../design/panel.tsx';
import { useInstall } from '../updates/use-install.ts';
import { useDismissal } from './use-dismissal.ts';

export function InstallCard(): ReactNode {
  const { t } = useTranslation();
  const install = useInstall();
  const [isDismissed, dismiss] = useDismissal('install');
  if (!install || isDismissed) return null;
  const actions = (
    <>
      <Button variant="quiet" onClick={dismiss}>
        {t('welcome.noThanks')}
      </Button>
      <Button icon={Download} onClick={install}>
        {t('welcome.install')}
      </Button>
    </>
  );
  return (
    <Panel title={t('welcome.installTitle')} text={t('welcome.installText')} actions={actions} />
  );
}
