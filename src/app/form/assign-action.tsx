import { UserRoundPen } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { OpenDocument, Titles } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { useToast } from '../design/toast.tsx';
import { LinkField } from '../fields/link-field.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { FormDialog } from './form-dialog.tsx';
import { useKept } from './use-kept.ts';

export const NOBODY = { owner: '', ownerTeam: '' };

type Owners = typeof NOBODY;

export function AssignAction({ opened: { doc, titles } }: { opened: OpenDocument }): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { documents } = useClient();
  const toast = useToast();
  const [owners, keep] = useKept<Owners>(`assign ${doc.doctype} ${doc.name}`);

  async function assign({ owner, ownerTeam }: Owners): Promise<void> {
    await documents.assign(doc, { owner: owner || null, ownerTeam: ownerTeam || null });
    toast(t('assign.done'));
  }

  return (
    <>
      <Button
        icon={UserRoundPen}
        onClick={() => keep({ owner: doc.owner ?? '', ownerTeam: doc.ownerTeam ?? '' })}
      >
        {t('assign.action')}
      </Button>
      {owners && (
        <FormDialog
          title={t('assign.title', { title: wording.title(doc, titles) })}
          confirm={t('assign.action')}
          onConfirm={() => assign(owners)}
          onClose={() => keep()}
        >
          {(errorOf) => (
            <>
              <p className="muted">{t('assign.text')}</p>
              <OwnerFields
                {...{ owners, titles, errorOf }}
                onChange={(changes) => keep({ ...owners, ...changes })}
              />
            </>
          )}
        </FormDialog>
      )}
    </>
  );
}

interface OwnerFieldsProps {
  readonly owners: Owners;
  readonly titles?: Titles;
  readonly errorOf?: (field: string) => string | undefined;
  readonly onChange: (changes: Partial<Owners>) => void;
}

export function OwnerFields({ owners, titles, errorOf, onChange }: OwnerFieldsProps): ReactNode {
  const { t } = useTranslation();
  return (['owner', 'ownerTeam'] as const).map((key) => (
    <LinkField
      key={key}
      label={t(`form.${key}`)}
      target={key === 'owner' ? 'User' : 'Team'}
      titles={titles}
      value={owners[key]}
      error={errorOf?.(key)}
      onChange={(name) => onChange({ [key]: name })}
    />
  ));
}
