import type { UserAccess } from '../../engine/access.ts';
import type { Doctype } from '../../engine/doctype.ts';
import type { DoctypeAccess } from '../../engine/doctype-access.ts';
import type { Document } from '../../engine/document.ts';
import { RIGHTS } from '../../engine/rights.ts';
import { GUEST } from '../../engine/role-names.ts';
import type { Forecast, Shift } from '../api/preview.ts';
import { type Pair, powerShifts, ruleShifts } from './rule-shifts.ts';
import { SeenDocuments } from './seen-documents.ts';
import { termsOf } from './terms.ts';

export interface Scene {
  readonly editor: UserAccess;
  readonly users: readonly Pair<UserAccess>[];
  /** Whether the editor reads every document of a doctype, and their device has them all. */
  holdsAll(doctype: string): boolean;
  /** What the editor's device has, unfiltered. */
  documentsOf(doctype: string): Promise<readonly Document[]>;
  /** Awaited often. It lets other work in, and resolves with false to end the forecast. */
  proceed(): Promise<boolean>;
}

interface Tally {
  readonly shift: Shift;
  readonly people: { user: string; documents: number }[];
  /** A mark for each seen document that it happens on. */
  marks?: Uint8Array;
}

/** How everyone's access differs, on the documents that the editor sees. Undefined if it was ended. */
export async function forecast(scene: Scene): Promise<Forecast | undefined> {
  const tallies = new Map<string, Tally>();
  const count = (shift: Shift, { after }: Pair<UserAccess>, documents = 0): Tally => {
    const key = JSON.stringify(shift);
    const tally = tallies.get(key) ?? { shift, people: [] };
    tallies.set(key, tally);
    tally.people.push({ user: after.user ?? GUEST, documents });
    return tally;
  };
  const partlySeen = new Set<string>();
  const { schema } = scene.editor;

  for (const user of scene.users) {
    if (!(await scene.proceed())) return undefined;
    for (const shift of powerShifts(user)) count(shift, user);
  }
  for (const doctype of schema.parents) {
    let seen: SeenDocuments | undefined;
    for (const user of scene.users) {
      if (!(await scene.proceed())) return undefined;
      const on = onDoctype(user, doctype.name);
      if (!on || termsOf(on.before, user.before) === termsOf(on.after, user.after)) continue;
      seen ??= await seenIn(scene, doctype);
      const { found, isPartial } = seen.compare(user, on);
      for (const { shift, at } of found) {
        const marks = (count(shift, user, at.length).marks ??= new Uint8Array(
          seen.documents.length,
        ));
        for (const index of at) marks[index] = 1;
      }

      const isWhole = !isPartial && scene.holdsAll(doctype.name);
      const rules =
        isWhole && found.length > 0
          ? ruleShifts(on, ['create'], [])
          : ruleShifts(on, RIGHTS, schema.paths(doctype));
      for (const shift of rules) count(shift, user);
      if (isWhole) continue;
      partlySeen.add(doctype.name);
      if (rules.length === 0) count({ kind: 'unseen', doctype: doctype.name }, user);
    }
  }
  const effects = [...tallies.values()].map(({ shift, people, marks }) => ({
    shift,
    people,
    documents: marks?.reduce((sum, mark) => sum + mark, 0) ?? 0,
  }));
  return { effects, partlySeen: [...partlySeen] };
}

export async function seenIn(scene: Scene, doctype: Doctype): Promise<SeenDocuments> {
  const held = await scene.documentsOf(doctype.name);
  return new SeenDocuments(scene.editor, doctype, held, scene.holdsAll);
}

export function onDoctype(user: Pair<UserAccess>, name: string): Pair<DoctypeAccess> | undefined {
  const [before, after] = [user.before.on(name), user.after.on(name)];
  return before && after && { before, after };
}
