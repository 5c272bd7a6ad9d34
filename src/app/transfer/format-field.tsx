import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { TableFormat } from '../../client/index.ts';
import { ChoiceField } from '../design/field.tsx';

export const FORMATS: readonly TableFormat[] = ['xlsx', 'csv', 'json'];

interface FormatFieldProps {
  readonly value: TableFormat;
  readonly onChange: (format: TableFormat) => void;
}

export function FormatField(props: FormatFieldProps): ReactNode {
  const { t } = useTranslation();
  const choices = FORMATS.map((value) => ({ value, text: t(`transfer.formats.${value}`) }));
  return <ChoiceField label={t('transfer.format')} choices={choices} {...props} />;
}
