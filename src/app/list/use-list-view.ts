import { useNavigate, useSearch } from '@tanstack/react-router';
import { useEffect, useState } from 'react';
import { toList } from '../routing/places.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { type ListView, addressOf, parseListAddress, viewAt } from './list-address.ts';

/** The search, filters and order in the address. A change shows at once, and the address follows. */
export function useListView(doctype: string): [ListView, (changes: ListView) => void] {
  const { listViews } = useWorkspace();
  const navigate = useNavigate();
  const address = parseListAddress(useSearch({ strict: false }));
  const [ahead, setAhead] = useState<ListView>();
  const view = ahead ?? viewAt(address);
  useEffect(
    () => void listViews.set(doctype, { ...listViews.get(doctype), address: addressOf(view) }),
  );

  // In a task of its own, since the router's work would hold up the keystroke.
  useEffect(() => {
    if (!ahead) return undefined;
    const timer = setTimeout(() => {
      const search = addressOf(ahead);
      void navigate({ ...toList(doctype), search, replace: true, resetScroll: false }).then(() =>
        setAhead((latest) => (latest === ahead ? undefined : latest)),
      );
    });
    return () => clearTimeout(timer);
  }, [ahead, doctype, navigate]);

  return [view, (changes) => setAhead({ ...view, ...changes })];
}
