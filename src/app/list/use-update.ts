import type { Document, Ref, Values } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';

/** Saves a few values on a document as it now stands, with no form. */
export function useUpdate() {
  const { documents } = useClient();
  return async (ref: Ref, valuesOf: (doc: Document) => Values): Promise<void> => {
    const { doc: original } = await documents.open(ref);
    await documents.save({ doctype: ref.doctype, original, values: valuesOf(original) });
  };
}
