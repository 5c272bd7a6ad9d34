import { useRouter } from '@tanstack/react-router';
import { useRef } from 'react';
import type { RowWindow } from '../design/use-row-window.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';

/** Whoever comes straight back from a document carries on from its row. */
export function useLeftRow(doctype: string, part: 'row' | 'olderRow') {
  const { listViews } = useWorkspace();
  const router = useRouter();
  const keepRow = (row?: number) =>
    listViews.set(doctype, { ...listViews.get(doctype), [part]: row });
  const leftAt = listViews.get(doctype)?.[part];
  const left = useRef(leftAt);
  return {
    leftAt,
    onOpen(row: number): void {
      const list = router.state.location.pathname;
      keepRow(row);
      const stop = router.subscribe('onResolved', ({ toLocation: { pathname } }) => {
        if (pathname.startsWith(`/edit/${doctype}/`)) return;
        if (pathname !== list) keepRow();
        stop();
      });
    },
    /** For an effect, once the rows are there. Only the first call does anything. */
    returnTo(inView: RowWindow, total: number): void {
      if (left.current === undefined) return;
      if (total > 0) inView.focusRow(Math.min(left.current, total - 1), 'a');
      left.current = undefined;
      keepRow();
    },
  };
}
