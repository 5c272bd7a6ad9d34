import { BUILT_IN_DOCTYPES } from '../../doctypes/built-in/index.ts';
import { checkDoctypes } from '../../doctypes/check/check-doctypes.ts';
import { SAMPLE_DOCTYPES } from '../../doctypes/sample/index.ts';
import type { Doctype } from '../../engine/doctype.ts';
import { fail } from '../../errors/failure.ts';
import { pathText } from '../../formats/problem.ts';

/** The built-in doctypes, with the company's own or else the sample ones. */
export function companyDoctypes(options: {
  doctypes?: readonly Doctype[];
  demo?: boolean;
}): Doctype[] {
  const { doctypes, demo } = options;
  if (!doctypes) return [...BUILT_IN_DOCTYPES, ...SAMPLE_DOCTYPES];
  if (demo) fail('bad-option', { option: '--doctypes', problem: 'does not go with --demo' });
  const checked = checkDoctypes(doctypes, BUILT_IN_DOCTYPES);
  if (checked.ok) return [...BUILT_IN_DOCTYPES, ...checked.value];
  const problems = checked.problems.map(({ path, message }) => ({ path: pathText(path), message }));
  return fail('bad-file', { file: 'doctypes', problems });
}
