import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { ImportReading } from '../../client/index.ts';
import { Notice } from '../design/notice.tsx';
import { Panel } from '../design/panel.tsx';
import { SelectField } from '../design/select-field.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import type { Importer } from './use-import.ts';

export function ColumnsPanel(props: { reading: ImportReading; importer: Importer }): ReactNode {
  const { choices, choose } = props.importer;
  const { t } = useTranslation();
  const { format } = useWording();
  const columns = props.reading.columns
    .map((column, at) => ({
      ...column,
      at,
      label: column.heading || t('transfer.column', { number: at + 1 }),
      path: choices.paths?.[at] ?? column.path,
    }))
    .filter(({ heading, samples }) => heading !== '' || samples.length > 0);
  const unknown = columns.filter(
    ({ at, path, samples, isSetByKeyward }) =>
      !path && !isSetByKeyward && samples.length > 0 && choices.paths?.[at] === undefined,
  );
  const targets = props.reading.targets.map(({ path, label }) => ({ value: path, text: label }));

  const match = (at: number, path: string): void => {
    const others = Object.entries(choices.paths ?? {}).filter(([, each]) => !path || each !== path);
    choose({ paths: { ...Object.fromEntries(others), [at]: path } });
  };

  return (
    <Panel title={t('transfer.columns')} text={t('transfer.columnsText')}>
      {unknown.length > 0 && (
        <Notice tone="warn">
          {t('transfer.unmatched', { columns: format.list(unknown.map(({ label }) => label)) })}
        </Notice>
      )}
      <div className="import-columns">
        {columns.map(({ at, label, path, samples, isSetByKeyward }) => (
          <SelectField
            key={at}
            label={label}
            description={samples.join(' · ') || t('common.empty')}
            value={path}
            options={[
              {
                value: '',
                text: t(isSetByKeyward ? 'transfer.setByKeyward' : 'transfer.leaveOut'),
              },
              ...targets,
            ]}
            onChange={(next) => match(at, next)}
          />
        ))}
      </div>
    </Panel>
  );
}
