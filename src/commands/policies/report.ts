import { DEFINITION_LENGTH, definitionIn } from '../../doctypes/report-definition.ts';
import { fail } from '../../errors/failure.ts';
import type { Fault } from '../parse-value.ts';
import type { Policy } from './policy.ts';

export const reportPolicy: Policy = {
  async guard({ before, after }) {
    if (!after || (before && before.definition === after.definition)) return;
    const fault = faultIn(after.definition);
    if (fault)
      fail('invalid', { doctype: 'Report', mistakes: [{ field: 'definition', ...fault }] });
  },
};

function faultIn(text: unknown): Fault | undefined {
  if (String(text).length > DEFINITION_LENGTH)
    return { code: 'too-long', limit: DEFINITION_LENGTH };
  return definitionIn(text) ? undefined : { code: 'not-a-report' };
}
