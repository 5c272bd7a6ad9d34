import { LEVELS } from '../../engine/grants.ts';
import type { Schema } from '../../engine/schema.ts';
import { fail } from '../../errors/failure.ts';
import { readMeta, writeMeta } from '../storage/meta.ts';
import type { Db } from '../storage/tables.ts';

const KEY = 'field-levels';

/** A field above level 0, as of the last start that had it. */
interface Guarded {
  readonly doctype: string;
  readonly path: string;
  readonly levels: number;
  readonly isRemoved: boolean;
}

/**
 * A removed field's values stay stored. Whoever uses its fieldname again, perhaps years later, must
 * not publish them unawares. Changing the level of a field that is there is taken as meant.
 */
export async function guardRemovedFields(db: Db, schema: Schema): Promise<void> {
  const removed: Guarded[] = [];
  for (const known of (await readMeta<Guarded[]>(db, KEY)) ?? []) {
    const doctype = schema.parents.find(({ name }) => name === known.doctype);
    const now = doctype && schema.paths(doctype).find(({ path }) => path === known.path);
    if (!now) removed.push({ ...known, isRemoved: true });
    else if (known.isRemoved && (known.levels & ~now.levels) > 1) {
      const levels = [...Array(LEVELS).keys()].filter((at) => at > 0 && known.levels & (1 << at));
      fail('removed-field-exposed', { doctype: known.doctype, field: known.path, levels });
    }
  }
  const present = schema.parents.flatMap((doctype) =>
    schema
      .paths(doctype)
      .filter(({ levels }) => levels > 1)
      .map(({ path, levels }) => ({ doctype: doctype.name, path, levels, isRemoved: false })),
  );
  await writeMeta(db, KEY, [...removed, ...present]);
}
