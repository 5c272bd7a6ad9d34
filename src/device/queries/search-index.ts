import type { Doctype } from '../../engine/doctype.ts';
import { SearchTexts } from '../../query/search.ts';
import type { Desk } from '../workspace/desk.ts';
import { byRun } from '../workspace/indexes.ts';
import type { Workspace } from '../workspace/workspace.ts';

/** As many as are folded in about 10 ms. */
const RUNS_PER_TURN = 40;

/** The texts are also made for documents that the user may not read, so a match needs that right too. */
export function searchIndexOf({ company, access }: Desk, doctype: Doctype) {
  return company.indexes.get(['search', doctype.name], access, (reader) => {
    const texts = new SearchTexts(reader, doctype);
    return { id: crypto.randomUUID(), textsOf: byRun((run) => texts.of(run)), prepared: 0 };
  });
}

/** Makes a long list's texts ahead of the first keystroke, giving way to other calls as it goes. */
export async function prepareSearch(workspace: Workspace, name: string): Promise<void> {
  const turn = async (desk: Desk): Promise<boolean> => {
    const runs = await desk.company.runs(name);
    const index = await searchIndexOf(desk, desk.doctype(name));
    const next = runs.slice(index.prepared, index.prepared + RUNS_PER_TURN);
    for (const run of next) await index.textsOf(run);
    index.prepared += next.length;
    return index.prepared < runs.length;
  };
  while (await workspace.use(turn));
}

export async function needsPreparing(desk: Desk, name: string): Promise<boolean> {
  if ((await desk.company.runs(name)).length <= RUNS_PER_TURN) return false;
  return (await searchIndexOf(desk, desk.doctype(name))).prepared === 0;
}
