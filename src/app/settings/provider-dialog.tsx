import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Document, Field, Values } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Dialog } from '../design/dialog.tsx';
import { CheckField, ChoiceField, InputField } from '../design/field.tsx';
import { useToast } from '../design/toast.tsx';
import { EntryForm } from '../entry/entry-card.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { errorAt } from '../failures/mistakes.ts';
import { useAttempt } from '../failures/use-attempt.ts';
import { label } from '../i18n/languages.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { PROVIDER_PRESETS } from './provider-presets.ts';
import './provider-dialog.css';

export const PROVIDER = 'SignInProvider';

const NAME: Field = { fieldname: 'name', fieldtype: 'Data' };

interface ProviderDialogProps {
  readonly original?: Document;
  readonly onClose: () => void;
}

/** Shows only the fields that this kind of provider needs: each kind has a section of its name. */
export function ProviderDialog({ original, onClose }: ProviderDialogProps): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { documents } = useClient();
  const toast = useToast();
  const attempt = useAttempt();
  const [preset, setPreset] = useState('Google');
  const [edits, setEdits] = useState<Values>({});
  const values: Values = { enabled: true, ...(original ?? PROVIDER_PRESETS[preset]), ...edits };
  const fields = (useWorkspace().doctypes.get(PROVIDER)?.fields ?? []).filter(
    ({ fieldname, section }) =>
      fieldname !== 'kind' && (section === 'Provider' || section === values.kind),
  );
  const finish = (work: () => Promise<unknown>, done: string): void =>
    attempt.run(async () => {
      await work();
      toast(done);
      onClose();
    });

  const control = ({ fieldname, fieldtype, description }: Field): ReactNode => {
    const isSecret = fieldtype === 'Password';
    const set = (value: unknown): void => setEdits({ ...edits, [fieldname]: value });
    const labelling = {
      label: wording.path(PROVIDER, fieldname),
      description:
        isSecret && original ? t('providers.keepSecret') : description && label(description),
      error: errorAt(wording, attempt.failure, { field: fieldname }),
    };
    return fieldtype === 'Check' ? (
      <CheckField key={fieldname} {...labelling} isChecked={!!values[fieldname]} onChange={set} />
    ) : (
      <InputField
        key={fieldname}
        {...labelling}
        type={isSecret ? 'password' : 'text'}
        autoComplete={isSecret ? 'new-password' : 'off'}
        value={String(values[fieldname] ?? '')}
        onChange={(event) => set(event.target.value)}
      />
    );
  };

  return (
    <Dialog title={original?.name ?? t('providers.add')} onClose={onClose}>
      <EntryForm
        onSubmit={() =>
          finish(() => documents.save({ doctype: PROVIDER, original, values }), t('form.saved'))
        }
      >
        {!original && (
          <div className="provider-presets">
            <ChoiceField
              label={t('providers.preset')}
              value={preset}
              choices={Object.keys(PROVIDER_PRESETS).map((value) => ({ value, text: value }))}
              onChange={(chosen) => {
                setPreset(chosen);
                setEdits({});
              }}
            />
          </div>
        )}
        <InputField
          label={t('providers.redirect')}
          description={t('providers.redirectText')}
          readOnly
          value={`${location.origin}/provider`}
        />
        {(original ? fields : [NAME, ...fields]).map(control)}
        <FailureNotice failure={attempt.failure} />
        <div className="dialog-actions">
          {original && (
            <Button
              onClick={() => finish(() => documents.delete(original), t('providers.removed'))}
            >
              {t('providers.remove')}
            </Button>
          )}
          <Button type="submit" variant="primary" isBusy={attempt.isBusy}>
            {t('form.save')}
          </Button>
        </div>
      </EntryForm>
    </Dialog>
  );
}
