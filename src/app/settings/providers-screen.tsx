import { LogIn, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Document } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Badge, EmptyState } from '../design/notice.tsx';
import { Page } from '../design/page.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { Section } from '../security/section.tsx';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { PROVIDER, ProviderDialog } from './provider-dialog.tsx';

export function ProvidersScreen({ tabs }: { tabs: ReactNode }): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { isAdministrator } = useWorkspace().identity;
  const [editing, setEditing] = useState<{ original?: Document }>();
  const { value: page, error } = useLive(
    ({ documents }) => documents.list({ doctype: PROVIDER, sort: { field: 'name' } }),
    [],
  );
  const add = isAdministrator && (
    <Button variant="primary" icon={Plus} onClick={() => setEditing({})}>
      {t('providers.add')}
    </Button>
  );
  return (
    <Page isForm title={t('shell.settings')} actions={add}>
      {tabs}
      <FailureNotice failure={error?.failure} />
      {page?.total === 0 && (
        <EmptyState icon={LogIn} title={t('providers.none')} text={t('providers.noneText')} />
      )}
      {page && page.total > 0 && (
        <Section title={wording.doctypes(PROVIDER)} text={t('providers.text')}>
          <ul className="security-rows">
            {page.rows.map(({ doc }) => (
              <li key={doc.name}>
                <LogIn />
                <div>
                  <div className="cluster">
                    {doc.name}
                    {!doc.enabled && <Badge>{t('providers.off')}</Badge>}
                  </div>
                  <p className="muted small">{String(doc.kind)}</p>
                </div>
                {isAdministrator && (
                  <Button variant="quiet" onClick={() => setEditing({ original: doc })}>
                    {t('providers.edit')}
                  </Button>
                )}
              </li>
            ))}
          </ul>
        </Section>
      )}
      {editing && <ProviderDialog {...editing} onClose={() => setEditing(undefined)} />}
    </Page>
  );
}
