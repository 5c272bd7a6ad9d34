import { useMemo, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { LinkOption, ListQuery } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { useToast } from '../design/toast.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { useKept } from '../form/use-kept.ts';
import type { Selection } from './list-tailoring.ts';

/** Each is a save of its own, and the selection is kept in the vault. */
export const MOST_SELECTED = 10_000;

const NONE: readonly LinkOption[] = [];

/** The ticked rows. They stay ticked while the search changes, so that several searches add up. */
export function useSelection(query: ListQuery) {
  const { t } = useTranslation();
  const client = useClient();
  const toast = useToast();
  const attempt = useAttempt();
  const [items = NONE, keep] = useKept<readonly LinkOption[]>(`selection ${query.doctype}`);
  const [isFetching, setFetching] = useState(false);
  const names = useMemo(() => new Set(items.map(({ name }) => name)), [items]);
  const selection: Selection = {
    doctype: query.doctype,
    items,
    onChange: (next) => keep(next.length > 0 ? next : undefined),
  };

  const selectAll = (isOn: boolean): void => {
    if (!isOn) return keep();
    setFetching(true);
    attempt.run(async () => {
      const found = await client.console
        .matches({ ...query, limit: MOST_SELECTED + 1 })
        .finally(() => setFetching(false));
      const all = [...items, ...found.filter(({ name }) => !names.has(name))];
      selection.onChange(all.slice(0, MOST_SELECTED));
      if (all.length > MOST_SELECTED) toast(t('bulk.capped', { most: MOST_SELECTED }));
    });
  };
  const select = (item: LinkOption, isOn: boolean): void =>
    selection.onChange(isOn ? [...items, item] : items.filter(({ name }) => name !== item.name));
  return { selection, names, select, selectAll, isFetching, failure: attempt.failure };
}
