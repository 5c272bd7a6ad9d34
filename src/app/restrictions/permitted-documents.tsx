import { Eye } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Button } from '../design/button.tsx';
import { Dialog } from '../design/dialog.tsx';
import { SelectField } from '../design/select-field.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { PagedEntries } from '../list/paged-entries.tsx';
import { PartialNotice } from '../list/partial-notice.tsx';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { useApplicable } from './restriction-fields.tsx';

/** Starts on a doctype that restrictions on `allow` bear on. */
export function PermittedDocuments({ user, allow }: { user: string; allow: string }): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const [doctype, setDoctype] = useState<string>();
  const first = useApplicable(allow).find((each) => each !== allow) ?? allow;
  const options = [...useWorkspace().doctypes.values()]
    .filter(({ isChild, isSingle }) => !isChild && !isSingle)
    .map(({ name }) => ({ value: name, text: wording.doctypes(name) }))
    .toSorted((a, b) => a.text.localeCompare(b.text));
  return (
    <>
      <Button icon={Eye} onClick={() => setDoctype(first)}>
        {t('restrictions.viewPermitted')}
      </Button>
      {doctype && (
        <Dialog title={t('restrictions.permitted')} onClose={() => setDoctype(undefined)}>
          <SelectField
            label={t('grid.doctype')}
            description={t('restrictions.permittedText', { user })}
            value={doctype}
            options={options}
            onChange={setDoctype}
          />
          <PartialNotice doctype={doctype} about="totals" />
          <PagedEntries
            key={doctype}
            ask={(client, slice) => client.console.readableBy(user, doctype, slice)}
            empty={t('restrictions.nonePermitted')}
          >
            {({ name, title }) => (
              <li key={name}>
                <div>
                  {title}
                  {title !== name && <span className="muted small">{name}</span>}
                </div>
              </li>
            )}
          </PagedEntries>
        </Dialog>
      )}
    </>
  );
}
