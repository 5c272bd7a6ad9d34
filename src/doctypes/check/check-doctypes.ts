import { z } from 'zod';
import type { Doctype } from '../../engine/doctype.ts';
import { grantOf } from '../../engine/grants.ts';
import { roleRow } from '../../engine/records.ts';
import { Schema } from '../../engine/schema.ts';
import { describeMistake } from '../../errors/mistake.ts';
import {
  type Checked,
  type Problem,
  checkShape,
  repeats,
  under,
  verdict,
} from '../../formats/problem.ts';
import { faultsInRow } from '../row-rules.ts';
import { problemsInDoctype } from './doctype-rules.ts';
import { doctypeShape } from './doctype-shape.ts';
import { problemsInFields } from './field-rules.ts';
import { problemsInTranslations } from './translation-rules.ts';

/**
 * Checks a list of doctypes that came from outside. Each problem's path starts at the list.
 * They may refer to the doctypes `alongside`, and may not take their names.
 */
export function checkDoctypes(
  data: unknown,
  alongside: readonly Doctype[] = [],
): Checked<Doctype[]> {
  const shaped = checkShape(z.array(doctypeShape), data);
  if (!shaped.ok) return shaped;
  const doctypes = shaped.value;
  const schema = new Schema([...alongside, ...doctypes]);

  const taken = repeats(schema.doctypes, (doctype) => doctype.name).map((index) => ({
    path: [index - alongside.length, 'name'],
    message: 'Another doctype has this name.',
  }));
  const problems = doctypes.flatMap((doctype, index) =>
    under(
      [index],
      [
        ...problemsInFields(doctype, schema),
        ...problemsInDoctype(doctype),
        ...problemsInRows(doctype),
      ],
    ),
  );
  return verdict(doctypes, [...taken, ...problems, ...problemsInTranslations(doctypes)]);
}

/** Default rows go into Roles, so they obey the rules that a Role's rows are saved under. */
function* problemsInRows(doctype: Doctype): Iterable<Problem> {
  const rows = doctype.permissions ?? [];
  for (const [index, row] of rows.entries()) {
    for (const { flag, code } of faultsInRow(row)) {
      yield {
        path: ['permissions', index, flag],
        message: `${describeMistake({ field: flag, code })}.`,
      };
    }
  }
  const alike = repeats(rows, (row) => {
    const { level, scope } = grantOf(roleRow(row));
    return JSON.stringify([row.role, level, scope]);
  });
  for (const index of alike) {
    yield {
      path: ['permissions', index],
      message: 'An earlier row has this role, level and scope.',
    };
  }
}
