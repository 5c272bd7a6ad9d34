import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Proposal } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { SelectField } from '../design/select-field.tsx';
import { FormDialog } from '../form/form-dialog.tsx';
import { ChangePreview } from '../preview/change-preview.tsx';

export interface PresetChoice {
  readonly value: string;
  readonly text: string;
  propose(): Promise<Proposal>;
  apply(): Promise<void>;
}

interface PresetDialogProps {
  readonly choices: readonly PresetChoice[];
  readonly onClose: () => void;
}

/** A preset takes one tap. This is for whoever wants to see its effect first. */
export function PresetDialog({ choices, onClose }: PresetDialogProps): ReactNode {
  const { t } = useTranslation();
  const [value, setValue] = useState('');
  const chosen = choices.find((choice) => choice.value === value) ?? choices[0];
  const { value: proposal } = useLive(async () => chosen?.propose(), [chosen?.value]);
  return (
    <FormDialog
      title={t('restrictions.presets')}
      confirm={t('form.save')}
      onConfirm={async () => chosen?.apply()}
      onClose={onClose}
    >
      {() => (
        <>
          <SelectField
            label={t('grid.preset')}
            value={chosen?.value ?? ''}
            options={choices}
            onChange={setValue}
          />
          <ChangePreview proposal={proposal} />
        </>
      )}
    </FormDialog>
  );
}
