import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Grouping, ReportDefinition } from '../../client/index.ts';
import { isNumeric } from '../../words/notation.ts';
import { CheckField } from '../design/field.tsx';
import { SelectField } from '../design/select-field.tsx';
import { PERIODS, type ReportAddress } from './report-address.ts';
import type { ReportWords } from './use-report-words.ts';

interface ReportControlsProps {
  readonly definition: ReportDefinition;
  readonly words: ReportWords;
  readonly onChange: (changes: ReportAddress) => void;
}

const UNGROUPED = ['Text', 'AttachImage'];

export function ReportControls({ definition, words, onChange }: ReportControlsProps): ReactNode {
  const { t } = useTranslation();
  const { groups, sums } = definition;
  const used = [...groups.map(({ path }) => path), ...sums];
  // The rows of two tables do not pair up, so using one rules out the others.
  const table = used.map(tableOf).find(Boolean);
  const fields = words.fields.filter(({ path }) => !table || [table, ''].includes(tableOf(path)));
  const numbers = fields.filter(
    ({ path, field }) => isNumeric(field.fieldtype) && path !== 'docstatus',
  );
  const groupable = fields
    .filter(({ field }) => !UNGROUPED.includes(field.fieldtype))
    .map(({ path, text }) => ({ value: path, text }));
  const regroup = (index: number, ...next: Grouping[]): void =>
    onChange({ groups: groups.toSpliced(index, 1, ...next) });
  const sum = (path: string, isOn: boolean): void =>
    onChange(
      isOn
        ? { sums: [...sums, path], chart: path }
        : { sums: sums.filter((each) => each !== path) },
    );

  return (
    <>
      <div className="report-choices">
        {(['groupBy', 'thenBy'] as const).slice(0, groups.length + 1).map((name, index) => {
          const { path = '', period = 'day' } = groups[index] ?? {};
          return [
            <SelectField
              key={name}
              label={t(`reports.${name}`)}
              value={path}
              options={[{ value: '', text: t('reports.nothing') }, ...groupable]}
              onChange={(next) => {
                const grouping = {
                  path: next,
                  period: words.isDate(next) ? 'month' : undefined,
                } as const;
                regroup(index, ...(next ? [grouping] : []));
              }}
            />,
            words.isDate(path) && (
              <SelectField
                key="period"
                label={t('reports.period', { field: words.headings[index] })}
                value={period}
                options={PERIODS.map((value) => ({ value, text: t(`reports.periods.${value}`) }))}
                onChange={(next) => regroup(index, { path, period: next })}
              />
            ),
          ];
        })}
        {groups.length > 0 && sums.length > 0 && (
          <SelectField
            label={t('reports.chart')}
            value={words.charted.path}
            options={words.measures.map(({ path, heading }) => ({
              value: path,
              text: path ? heading : t('reports.count'),
            }))}
            onChange={(chart) => onChange({ chart })}
          />
        )}
      </div>
      {numbers.length > 0 && (
        <fieldset>
          <legend className="field-label">{t('reports.sums')}</legend>
          <div className="report-sums">
            {numbers.map(({ path, text }) => (
              <CheckField
                key={path}
                label={text}
                isChecked={sums.includes(path)}
                onChange={(isOn) => sum(path, isOn)}
              />
            ))}
          </div>
        </fieldset>
      )}
    </>
  );
}

function tableOf(path: string): string {
  return path.slice(0, path.indexOf('.') + 1);
}
