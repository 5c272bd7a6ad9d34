import type { Filter, ListQuery } from '../../client/index.ts';
import { filters as words } from '../i18n/en/lists.ts';

export type ListView = Pick<ListQuery, 'search' | 'filters' | 'sort'>;

/** A view as the address holds it. `sort` is a field, after a minus sign if it descends. */
export interface ListAddress {
  readonly search?: string;
  readonly filters?: readonly Filter[];
  readonly sort?: string;
}

export interface LeftList {
  readonly address?: ListAddress;
  /** The row that was opened last. */
  readonly row?: number;
  /** The same, among a partial list's older documents. */
  readonly olderRow?: number;
}

/** Anyone can type an address. What is no filter is dropped; the worker judges fields and values. */
export function parseListAddress({ search, filters, sort }: Record<string, unknown>): ListAddress {
  const kept = Array.isArray(filters) ? filters.filter(isFilter) : [];
  return {
    search: typeof search === 'string' || typeof search === 'number' ? String(search) : undefined,
    filters: kept.length > 0 ? kept : undefined,
    sort: typeof sort === 'string' ? sort : undefined,
  };
}

export function viewAt({ search, filters, sort }: ListAddress): ListView {
  const order = sort ? { field: sort.replace(/^-/, ''), descending: sort[0] === '-' } : undefined;
  return { search, filters, sort: order };
}

export function addressOf({ search, filters, sort }: ListView): ListAddress {
  return {
    search: search || undefined,
    filters: filters?.length ? filters : undefined,
    sort: sort && `${sort.descending ? '-' : ''}${sort.field}`,
  };
}

function isFilter(given: unknown): given is Filter {
  if (!Array.isArray(given) || given.length !== 3) return false;
  const [field, operator]: unknown[] = given;
  if (typeof field !== 'string' || typeof operator !== 'string') return false;
  return operator === 'is' || Object.hasOwn(words.conditions, operator);
}
