import { useTranslation } from 'react-i18next';
import type { Doctype, Figures, GroupKey, ReportDefinition } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { filterFields } from '../filters/filter-fields.ts';
import { useWording } from '../i18n/use-wording.tsx';

export type ReportWords = ReturnType<typeof useReportWords>;

/** Something that a report works out for each group: the count, or one of its sums. */
export interface Measure {
  /** Empty for the count. */
  readonly path: string;
  readonly heading: string;
  exact(figures: Figures): string;
  text(figures: Figures): string;
}

/** Puts a report's fields, groups and figures into the user's words. */
export function useReportWords(doctype: Doctype, { groups, sums, chart }: ReportDefinition) {
  const { t } = useTranslation();
  const wording = useWording();
  const { format } = wording;
  const { value: open } = useLive(
    (client) => client.console.openFields(doctype.name),
    [doctype.name],
  );
  const fields = filterFields(doctype, open?.readable ?? [], t, wording);
  const at = (path: string | undefined) => fields.find((each) => each.path === path);
  const heading = (path: string): string => wording.path(doctype.name, path);

  const count: Measure = {
    path: '',
    heading: wording.doctypes(doctype.name),
    exact: (figures) => String(figures.count),
    text: (figures) => format.number(figures.count),
  };
  const totals = sums.map((path, index): Measure => {
    const exact = (figures: Figures): string => figures.sums[index] ?? '0';
    const field = wording.fieldAt(doctype.name, path);
    return {
      path,
      heading: heading(path),
      exact,
      text: (each) => wording.value(field, exact(each)),
    };
  });
  const month = format.dates({ year: 'numeric', month: 'short', timeZone: 'UTC' });

  return {
    fields,
    headings: groups.map(({ path }) => heading(path)),
    measures: [count, ...totals],
    charted: totals.find(({ path }) => path === chart) ?? count,
    isDate: (path: string | undefined) => at(path)?.field.fieldtype.startsWith('Date') ?? false,
    /** The name of a group, given which of the groupings made it. */
    key({ value, title }: GroupKey, depth: number): string {
      if (value === undefined) return t('reports.none');
      const { path, period } = groups[depth] ?? {};
      const { field, choices } = at(path) ?? {};
      if (field?.fieldtype.startsWith('Date')) {
        if (period === 'year') return String(value);
        return (period === 'month' ? month : format.date)(String(value));
      }
      const choice = choices?.find((each) => each.value === value);
      return title ?? choice?.text ?? wording.value(field, value);
    },
  };
}
