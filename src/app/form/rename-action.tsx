import { useNavigate } from '@tanstack/react-router';
import { TextCursorInput } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Ref } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { InputField } from '../design/field.tsx';
import type { MoreAction } from '../design/more-menu.tsx';
import { useToast } from '../design/toast.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { toDocument } from '../routing/places.ts';
import { FormDialog } from './form-dialog.tsx';
import { useKept } from './use-kept.ts';

export function useRenameAction({ doctype, name }: Ref): [MoreAction, dialog: ReactNode] {
  const { t } = useTranslation();
  const wording = useWording();
  const { documents } = useClient();
  const navigate = useNavigate();
  const toast = useToast();
  const [newName, keep] = useKept<string>(`rename ${doctype} ${name}`);

  async function rename(typed: string): Promise<void> {
    if (typed === name) return;
    const ref = await documents.rename({ doctype, name }, typed);
    await navigate({ ...toDocument(ref), replace: true });
    toast(t('form.rename.done'));
  }

  return [
    { text: t('form.rename.action'), Icon: TextCursorInput, onAction: () => keep(name) },
    newName !== undefined && (
      <FormDialog
        title={t('form.rename.question', { title: name })}
        confirm={t('form.rename.action')}
        onConfirm={() => rename(newName)}
        onClose={() => keep()}
      >
        {(errorOf) => (
          <InputField
            label={wording.path(doctype, 'name')}
            description={t(doctype === 'User' ? 'form.rename.userText' : 'form.rename.text')}
            autoCapitalize="none"
            value={newName}
            error={errorOf('name')}
            onChange={(event) => keep(event.target.value)}
          />
        )}
      </FormDialog>
    ),
  ];
}
