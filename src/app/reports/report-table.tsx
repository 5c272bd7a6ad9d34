import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Figures, Filter, ReportDefinition, ReportPage } from '../../client/index.ts';
import { addressOf } from '../list/list-address.ts';
import { toList } from '../routing/places.ts';
import type { ReportWords } from './use-report-words.ts';

interface ReportTableProps {
  readonly definition: ReportDefinition;
  readonly page: ReportPage;
  readonly words: ReportWords;
}

/** Each group's name leads to its documents in the list. */
export function ReportTable({ definition, page, words }: ReportTableProps): ReactNode {
  const { t } = useTranslation();
  const { headings, measures } = words;
  const pair = (texts: readonly string[]): string =>
    texts.reduce((first, second) => t('common.pair', { first, second }));
  const cells = (names: readonly string[], filters: readonly Filter[], figures: Figures) => (
    <>
      <th scope="row">
        <Link
          {...toList(definition.doctype)}
          search={addressOf({ filters: [...definition.filters, ...filters] })}
          aria-label={names.length > 1 ? pair(names) : undefined}
        >
          {names.at(-1)}
        </Link>
      </th>
      {measures.map(({ path, text }) => (
        <td key={path}>{text(figures)}</td>
      ))}
    </>
  );
  const outer = headings.length > 1 ? 'subtotal' : undefined;

  return (
    <div className="report-table card">
      <table aria-label={t('reports.figures')}>
        <thead>
          <tr>
            <th scope="col">{headings.length > 0 ? pair(headings) : t('reports.group')}</th>
            {measures.map(({ path, heading }) => (
              <th key={path} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {page.lines.map((line, index) => (
            <tr key={index} className={line.keys.length > 1 ? 'within' : outer}>
              {cells(line.keys.map(words.key), line.filters, line)}
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>{cells([t('reports.all')], [], page.total)}</tr>
        </tfoot>
      </table>
    </div>
  );
}
