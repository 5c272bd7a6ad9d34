import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { CheckField } from '../design/field.tsx';
import { DoctypeField } from '../fields/link-field.tsx';
import { FormDialog } from '../form/form-dialog.tsx';
import { label } from '../i18n/languages.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { ChangePreview } from '../preview/change-preview.tsx';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { ApplicableField, ForValueField } from './restriction-fields.tsx';
import { OPTIONS } from './restriction-words.ts';

export type NewRestriction = Readonly<
  Record<'allow' | 'forValue' | 'applicableFor', string> &
    Partial<Record<(typeof OPTIONS)[number], boolean>>
>;

export const BLANK_RESTRICTION: NewRestriction = { allow: '', forValue: '', applicableFor: '' };

interface AddRestrictionProps {
  readonly holder: { readonly user: string } | { readonly team: string };
  readonly row: NewRestriction;
  readonly onChange: (row?: NewRestriction) => void;
  readonly onAdd: (row: NewRestriction) => Promise<void>;
}

export function AddRestriction({ holder, row, onChange, onAdd }: AddRestrictionProps): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const isTree = useWorkspace().doctypes.get(row.allow)?.parentField !== undefined;
  return (
    <FormDialog
      title={t('restrictions.add')}
      confirm={t('users.add')}
      onConfirm={() => onAdd(row)}
      onClose={() => onChange()}
    >
      {(errorOf) => {
        const labelling = (field: string) => {
          const { description } = wording.fieldAt('UserPermission', field) ?? {};
          return {
            label: wording.path('UserPermission', field),
            description: description && label(description),
            error: errorOf(field),
          };
        };
        return (
          <>
            <DoctypeField
              {...labelling('allow')}
              isRestricted
              value={row.allow}
              onChange={(allow) =>
                onChange({ ...row, ...BLANK_RESTRICTION, hideDescendants: false, allow })
              }
            />
            <ForValueField
              {...labelling('forValue')}
              allow={row.allow}
              value={row.forValue}
              onChange={(forValue) => onChange({ ...row, forValue })}
            />
            <ApplicableField
              {...labelling('applicableFor')}
              allow={row.allow}
              value={row.applicableFor}
              onChange={(applicableFor) => onChange({ ...row, applicableFor })}
            />
            <div>
              {OPTIONS.filter((option) => isTree || option !== 'hideDescendants').map((option) => (
                <CheckField
                  key={option}
                  {...labelling(option)}
                  isChecked={row[option] ?? false}
                  onChange={(isOn) => onChange({ ...row, [option]: isOn })}
                />
              ))}
            </div>
            <ChangePreview
              proposal={{ doctype: 'UserPermission', values: { ...holder, ...row } }}
            />
          </>
        );
      }}
    </FormDialog>
  );
}
