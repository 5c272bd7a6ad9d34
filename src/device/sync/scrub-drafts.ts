import { isValues } from '../../commands/relink.ts';
import { type Ref, STANDARD_KEYS, type Values, rowsOf, textOf } from '../../engine/document.ts';
import type { Session } from '../session/session.ts';
import type { Desk } from '../workspace/desk.ts';

/**
 * A form's draft holds, as `base` and `values`, a copy of the document that it was typed on. What
 * the user may no longer read leaves the draft, as it has left the shelf.
 */
export async function scrubDrafts({ workspace, drafts }: Session): Promise<void> {
  if ((await drafts.all()).length === 0) return;
  await workspace.use((desk) => drafts.revise((draft) => scrubbed(desk, draft)));
}

/** Only what came from the server has a version. Anything else is the user's own. */
export function typedOn({ base }: Values): Ref | undefined {
  if (!isValues(base) || base.version === undefined) return undefined;
  return { doctype: textOf(base, 'doctype') ?? '', name: textOf(base, 'name') ?? '' };
}

async function scrubbed(desk: Desk, draft: Values): Promise<Values | undefined> {
  const { base, values } = draft;
  const ref = typedOn(draft);
  if (!ref || !isValues(base) || !isValues(values)) return draft;
  const doctype = desk.schema.get(ref.doctype);
  const doc = doctype && (await desk.company.get(ref));
  if (!doctype || !doc || !desk.access.can('read', doc)) return undefined;

  const shown = [...STANDARD_KEYS, '_withheld', ...desk.access.fields('read', doc)];
  return { ...draft, base: only(shown, base), values: only(shown, values) };
}

function only(shown: readonly string[], values: Values, prefix = ''): Values {
  const kept = Object.entries(values).filter(
    ([key]) => shown.includes(prefix + key) || (prefix !== '' && key === 'id'),
  );
  return Object.fromEntries(
    kept.map(([key, value]) => [
      key,
      Array.isArray(value) ? rowsOf(values, key).map((row) => only(shown, row, `${key}.`)) : value,
    ]),
  );
}
