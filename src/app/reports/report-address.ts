import type { Doctype, Grouping, ReportDefinition } from '../../client/index.ts';
import { parseListAddress } from '../list/list-address.ts';

/** What the viewer has changed in a report. It is in the address, so Back and a reload keep it. */
export type ReportAddress = Partial<Omit<ReportDefinition, 'doctype'>>;

export const PERIODS = ['day', 'month', 'year'] as const;

/** Anyone can type an address. What has the wrong shape is dropped; the worker judges the rest. */
export function parseReportAddress(address: Record<string, unknown>): ReportAddress {
  const { filters, groups, sums, chart } = address;
  return {
    filters: Array.isArray(filters) ? (parseListAddress({ filters }).filters ?? []) : undefined,
    groups: Array.isArray(groups) ? groups.flatMap(asGrouping).slice(0, 2) : undefined,
    sums: Array.isArray(sums) ? sums.map(String) : undefined,
    chart: typeof chart === 'string' ? chart : undefined,
  };
}

export function changed(base: ReportDefinition, address: ReportAddress): ReportDefinition {
  const { filters = base.filters, groups = base.groups, sums = base.sums } = address;
  return { doctype: base.doctype, filters, groups, sums, chart: address.chart ?? base.chart ?? '' };
}

/** A first question worth asking of a doctype, from the level-0 columns of its list. */
export function firstReport({ name, fields, listFields = [], isSubmittable }: Doctype) {
  const listed = (...types: string[]) =>
    fields.find(
      ({ fieldname, fieldtype, permLevel }) =>
        listFields.includes(fieldname) && types.includes(fieldtype) && !permLevel,
    )?.fieldname;
  const [date, kind] = [listed('Date', 'Datetime'), listed('Select', 'Link', 'Check')];
  const money = date && listed('Currency');
  const definition: ReportDefinition = {
    doctype: name,
    // A draft or a cancelled document would swell every total.
    filters: isSubmittable ? [['docstatus', '=', 1]] : [],
    groups: date ? [{ path: date, period: 'month' }] : [{ path: kind ?? 'owner' }],
    sums: money ? [money] : [],
    chart: money,
  };
  return definition;
}

function asGrouping(given: unknown): Grouping[] {
  const { path, period }: Record<string, unknown> = Object(given);
  return typeof path === 'string'
    ? [{ path, period: PERIODS.find((each) => each === period) }]
    : [];
}
