import type { ReactNode } from 'react';
import type { Document, Values } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import type { Selection } from '../list/list-tailoring.ts';
import { ChangePreview } from './change-preview.tsx';

interface BulkPreviewProps {
  readonly selection: Selection;
  readonly valuesOf: (doc: Document) => Values;
  /** All that `valuesOf` goes by. */
  readonly input?: unknown;
}

/** What saving values on each selected document would do, taken together. */
export function BulkPreview({ selection, valuesOf, input }: BulkPreviewProps): ReactNode {
  const { doctype, items } = selection;
  const { value: steps } = useLive(
    ({ documents }) =>
      Promise.all(
        items.map(async ({ name }) => {
          const { doc: original } = await documents.open({ doctype, name });
          return { doctype, original, values: valuesOf(original) };
        }),
      ),
    [items, input],
  );
  return <ChangePreview proposal={steps && { doctype, steps, skipsRefused: true }} />;
}
