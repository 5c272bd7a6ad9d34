import type { Ref } from '../../engine/document.ts';
import { fold } from '../../formats/fold.ts';
import { otherNamesOf } from '../../words/role-names.ts';

/** Tests texts for every word of a search, in any order. Undefined when there is nothing to search for. */
export function matcherFor(search = ''): ((texts: readonly unknown[]) => boolean) | undefined {
  const words = fold(search).split(/\s+/).filter(Boolean);
  if (words.length === 0) return undefined;
  return (texts) => {
    const haystack = fold(texts.join('\n'));
    return words.every((word) => haystack.includes(word));
  };
}

/** A shipped role is found by the name that any language shows it under. */
export function aliasesOf({ doctype, name }: Ref): string[] {
  return doctype === 'Role' ? otherNamesOf(name) : [];
}
