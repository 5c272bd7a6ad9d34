import { fieldLinks, keyOf, standardLinks } from '../../commands/links.ts';
import { selectable, titleOf } from '../../commands/titles.ts';
import type { Document, Ref } from '../../engine/document.ts';
import { collator } from '../../query/compare.ts';
import type { LinkOption, Titles } from '../api/documents.ts';
import type { Desk } from '../workspace/desk.ts';

export { titleOf, titleOfLink } from '../../commands/titles.ts';

export function titlesIn(desk: Desk, views: readonly Document[]): Promise<Titles> {
  const links = views.flatMap((view) => [...fieldLinks(desk.schema, view), ...standardLinks(view)]);
  return titlesOf(
    desk,
    links.map(({ to }) => to),
  );
}

export async function titlesOf(desk: Desk, refs: readonly Ref[]): Promise<Titles> {
  const titles: Record<string, string> = {};
  for (const ref of refs) {
    const target = keyOf(ref) in titles ? undefined : await selectable(desk, ref);
    if (target) titles[keyOf(ref)] = await titleOf(desk, target);
  }
  return titles;
}

export function byTitle(a: LinkOption, b: LinkOption): number {
  return collator.compare(a.title, b.title) || collator.compare(a.name, b.name);
}
