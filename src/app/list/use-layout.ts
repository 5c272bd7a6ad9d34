import { useMemo } from 'react';
import { useSteadyData, useSteadyHandler } from '../design/use-steady.ts';
import type { Layout } from './document-row.tsx';

/** The same object until something in it changes, so that rows need not be drawn again. */
export function useLayout(given: Layout): Layout {
  const { doctype, tailoring, selected } = given;
  const onSelect = useSteadyHandler(given.onSelect);
  const onEdit = useSteadyHandler((name: string) => given.onQuickEdit?.(name));
  const onToggle = useSteadyHandler((name: string) => given.tree?.onToggle(name));
  const { columns, hasEdit, tree } = useSteadyData({
    columns: given.columns,
    hasEdit: given.onQuickEdit !== undefined,
    tree: given.tree && { closed: given.tree.closed, canAdd: given.tree.canAdd },
  });
  return useMemo(
    () => ({
      doctype,
      tailoring,
      columns,
      selected,
      onSelect,
      onQuickEdit: hasEdit ? onEdit : undefined,
      tree: tree && { ...tree, onToggle },
    }),
    [doctype, tailoring, columns, selected, onSelect, hasEdit, onEdit, tree, onToggle],
  );
}
