import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { FileQuestion, ImportReading } from '../../client/index.ts';
import { Button } from '../design/button.tsx';
import { ChoiceField } from '../design/field.tsx';
import { Panel } from '../design/panel.tsx';
import { SelectField } from '../design/select-field.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import type { Importer } from './use-import.ts';

/** Where in the file the rows are, and whatever about its writing only its owner can know. */
export function FilePanel(props: { reading: ImportReading; importer: Importer }): ReactNode {
  const { reading, importer } = props;
  const { choices, choose } = importer;
  const { sheets, earlyRows, headingLine } = reading;
  const { t } = useTranslation();
  const hasSheets = sheets !== undefined && sheets.all.length > 1;
  const isHeadingInDoubt =
    reading.format !== 'json' &&
    (headingLine !== earlyRows[0]?.line ||
      choices.headingLine !== undefined ||
      reading.columns.filter(({ path }) => path).length < Math.min(2, reading.columns.length));
  return (
    <Panel
      title={importer.fileName ?? ''}
      text={t('transfer.rows', { count: reading.rows })}
      actions={<Button onClick={importer.close}>{t('transfer.another')}</Button>}
    >
      {(hasSheets || isHeadingInDoubt) && (
        <div className="field-grid">
          {hasSheets && (
            <SelectField
              label={t('transfer.sheet')}
              description={t('transfer.sheetText')}
              value={choices.sheet ?? sheets.chosen}
              options={sheets.all.map((value) => ({ value, text: value }))}
              onChange={(sheet) =>
                choose({ sheet, headingLine: undefined, paths: undefined, answers: undefined })
              }
            />
          )}
          {isHeadingInDoubt && (
            <SelectField
              label={t('transfer.headings')}
              description={t('transfer.headingsText')}
              value={String(choices.headingLine ?? headingLine)}
              options={earlyRows.map((row) => ({
                value: String(row.line),
                text: t('transfer.inRow', row),
              }))}
              onChange={(line) => choose({ headingLine: Number(line), paths: undefined })}
            />
          )}
        </div>
      )}
      {reading.questions.map((question) => (
        <Question
          key={question.kind}
          question={question}
          answer={choices.answers?.[question.kind] ?? question.answer}
          onAnswer={(answer) =>
            choose({ answers: { ...choices.answers, [question.kind]: answer } })
          }
        />
      ))}
    </Panel>
  );
}

interface QuestionProps {
  readonly question: FileQuestion;
  readonly answer: string | undefined;
  readonly onAnswer: (answer: string) => void;
}

function Question({ question, answer = '', onAnswer }: QuestionProps): ReactNode {
  const { t } = useTranslation();
  const { format } = useWording();
  const { kind, example, readings, isEvident } = question;
  const longDate = format.dates({ dateStyle: 'long', timeZone: 'UTC' });
  // A number in the reader's own notation could be misread in just the same way.
  const textOf = (value: string): string => {
    if (kind === 'encoding') return value;
    if (kind !== 'decimalMark') return longDate(value);
    const whole = value.split('.')[0];
    return Math.abs(Number(value)) < 1_000
      ? t('transfer.withDecimals', { whole })
      : t('transfer.withThousands', { whole });
  };
  return (
    <div>
      <ChoiceField
        label={example ? t('transfer.question', example) : t('transfer.encoding')}
        value={answer}
        isStacked={kind === 'encoding'}
        choices={readings.map(({ choice, value }) => ({ value: choice, text: textOf(value) }))}
        onChange={onAnswer}
      />
      <p className="field-note">{t(isEvident ? 'transfer.evident' : `transfer.why.${kind}`)}</p>
    </div>
  );
}
