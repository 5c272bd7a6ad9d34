import { canBeAssigned } from '../../doctypes/shipped-roles.ts';
import type { LinkOption, LinkQuery } from '../api/documents.ts';
import type { Desk } from '../workspace/desk.ts';
import { aliasesOf, matcherFor } from './search.ts';
import { byTitle, titleOf } from './titles.ts';

/** The links that hand a role out. */
const ASSIGNMENTS = ['User.roles.role', 'Team.roles.role', 'AuthSettings.defaultRole'];

/** What the user may select and this link's restrictions allow. A search sees only name and title. */
export async function linkOptions(desk: Desk, query: LinkQuery): Promise<LinkOption[]> {
  const { access, company } = desk;
  const { target, from, limit = 20 } = query;
  const links = from && access.on(from.doctype)?.restrictions.links;
  const restriction = links?.find(({ path }) => path === from?.path)?.set;
  const isAssignment = from && ASSIGNMENTS.includes(`${from.doctype}.${from.path}`);
  const matches = matcherFor(query.search);

  const options: LinkOption[] = [];
  for (const doc of await company.all(desk.doctype(target).name)) {
    if (!access.can('select', doc) || restriction?.obstacleTo(doc.name)) continue;
    if (isAssignment && !canBeAssigned(doc)) continue;
    const option = { name: doc.name, title: await titleOf(desk, doc) };
    if (matches?.([option.name, option.title, ...aliasesOf(doc)]) ?? true) options.push(option);
  }
  return options.toSorted(byTitle).slice(0, limit);
}
