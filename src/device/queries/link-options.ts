import { canBeAssigned } from '../../doctypes/shipped-roles.ts';
import { aliasesOf, foldAll, matcherFor } from '../../query/search.ts';
import { roleNameIn } from '../../words/role-names.ts';
import type { LinkOption, LinkQuery } from '../api/documents.ts';
import type { Desk } from '../workspace/desk.ts';
import { byRun } from '../workspace/indexes.ts';
import { Ranking } from './ranking.ts';
import { byTitle, titleOf } from './titles.ts';

/** The links that hand a role out. */
const ASSIGNMENTS = ['User.roles.role', 'Team.roles.role', 'AuthSettings.defaultRole'];

/** What the user may select and this link's restrictions allow. A search sees only name and title. */
export async function linkOptions(desk: Desk, query: LinkQuery): Promise<LinkOption[]> {
  const { access, company } = desk;
  const { target, from, limit = 20 } = query;
  const links = from && access.on(from.doctype)?.restrictions.links;
  const restriction = links?.find(({ path }) => path === from?.path)?.set;
  const isAssignment = !!from && ASSIGNMENTS.includes(`${from.doctype}.${from.path}`);
  const matches = matcherFor(query.search) ?? (() => true);

  const optionsIn = await optionsOf(desk, desk.doctype(target).name, isAssignment);
  const groups: LinkOption[][] = [];
  for (const run of await company.runs(target)) {
    const { options, texts } = await optionsIn(run);
    groups.push(
      options.filter(({ name }, at) => matches(texts[at] ?? '') && !restriction?.obstacleTo(name)),
    );
  }
  const shown = ({ name }: LinkOption) => ({ name, title: roleNameIn(query.language, name) });
  const ranking = new Ranking<LinkOption>(
    target === 'Role' ? (a, b) => byTitle(shown(a), shown(b)) : byTitle,
  );
  ranking.update(groups);
  return ranking.slice(0, limit);
}

function optionsOf({ access, company }: Desk, doctype: string, isAssignment: boolean) {
  return company.indexes.get(['options', doctype, isAssignment], access, (reader) =>
    byRun(async (run) => {
      const options: LinkOption[] = [];
      for (const doc of run.filter((each) => access.can('select', each))) {
        if (isAssignment && !canBeAssigned(doc)) continue;
        options.push({ name: doc.name, title: await titleOf(reader, doc) });
      }
      const texts = options.map(({ name, title }) =>
        [name, title, ...aliasesOf({ doctype, name })].join('\n'),
      );
      return { options, texts: foldAll(texts) };
    }),
  );
}
