import { useNavigate } from '@tanstack/react-router';
import { Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { ReportDefinition, SavedReport } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { CheckField, InputField } from '../design/field.tsx';
import { useToast } from '../design/toast.tsx';
import { FormDialog } from '../form/form-dialog.tsx';
import { useWorkspace } from '../workspace/workspace-context.ts';

interface SaveReportProps {
  readonly saved: SavedReport | undefined;
  readonly definition: ReportDefinition;
  readonly isEdited: boolean;
}

/** Someone who may not change a report saves their own copy of it. */
export function SaveReport({ saved, definition, isEdited }: SaveReportProps): ReactNode {
  const { t } = useTranslation();
  const { documents } = useClient();
  const mayCreate = useWorkspace().doctypes.get('Report')?.rights.includes('create');
  const navigate = useNavigate();
  const toast = useToast();
  const [typed, setTyped] = useState<{ title: string; isCopy: boolean }>();
  if (!mayCreate && !saved?.original) return undefined;

  async function save({ title, isCopy }: NonNullable<typeof typed>): Promise<void> {
    const values = { title, definition: JSON.stringify(definition) };
    const original = isCopy ? undefined : saved?.original;
    const { name } = await documents.save({ doctype: 'Report', original, values });
    await navigate({ to: '/reports/$name', params: { name }, replace: true });
    toast(t('form.saved'));
  }
  const action = t(saved && !saved.original ? 'reports.saveCopy' : 'form.save');
  return (
    <>
      <Button
        variant={isEdited || !saved ? 'primary' : 'plain'}
        onClick={() => setTyped({ title: saved?.title ?? '', isCopy: false })}
      >
        {action}
      </Button>
      {typed && (
        <FormDialog
          title={t('reports.saveTitle')}
          confirm={action}
          onConfirm={() => save(typed)}
          onClose={() => setTyped(undefined)}
        >
          {(errorOf) => (
            <>
              <InputField
                label={t('reports.name')}
                description={t('reports.saveText')}
                error={errorOf('title')}
                isRequired
                value={typed.title}
                onChange={(event) => setTyped({ ...typed, title: event.target.value })}
              />
              {saved?.original && mayCreate && (
                <CheckField
                  label={t('reports.asCopy')}
                  isChecked={typed.isCopy}
                  onChange={(isCopy) => setTyped({ ...typed, isCopy })}
                />
              )}
            </>
          )}
        </FormDialog>
      )}
    </>
  );
}

export function DeleteReport({ name, title }: SavedReport): ReactNode {
  const { t } = useTranslation();
  const { documents } = useClient();
  const navigate = useNavigate();
  const [isAsked, setAsked] = useState(false);
  async function remove(): Promise<void> {
    await documents.delete((await documents.open({ doctype: 'Report', name })).doc);
    await navigate({ to: '/reports', replace: true });
  }
  return (
    <>
      <Button icon={Trash2} aria-label={t('form.delete.action')} onClick={() => setAsked(true)} />
      {isAsked && (
        <FormDialog
          title={t('form.delete.question', { title })}
          confirm={t('form.delete.confirm')}
          isDangerous
          onConfirm={remove}
          onClose={() => setAsked(false)}
        >
          {() => <p className="muted">{t('reports.deleteText')}</p>}
        </FormDialog>
      )}
    </>
  );
}
