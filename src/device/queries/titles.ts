import { fieldLinks, keyOf, standardLinks } from '../../commands/links.ts';
import { type Document, type Ref, textOf } from '../../engine/document.ts';
import type { Titles } from '../api/documents.ts';
import type { Desk } from '../workspace/workspace.ts';

/** A title that is itself a link, as an invoice's customer is, shows that document's title. */
export async function titleOf(desk: Desk, doc: Document, mayFollow = true): Promise<string> {
  const doctype = desk.schema.get(doc.doctype);
  const field = doctype?.fields.find(({ fieldname }) => fieldname === doctype.titleField);
  const title = field && textOf(doc, field.fieldname);
  if (title === undefined) return doc.name;
  if (field?.fieldtype !== 'Link' || !mayFollow) return title;
  const target = await selectable(desk, { doctype: field.target ?? '', name: title });
  return target ? titleOf(desk, target, false) : title;
}

/** Falls back on the name, which the link already gave away. */
export async function titleOfLink(desk: Desk, to: Ref): Promise<string> {
  const target = await selectable(desk, to);
  return target ? titleOf(desk, target) : to.name;
}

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

async function selectable({ company, access }: Desk, ref: Ref): Promise<Document | undefined> {
  const doc = await company.get(ref);
  return doc && access.can('select', doc) ? doc : undefined;
}
