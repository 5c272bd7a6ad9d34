import { common, earlyForm } from './common.ts';
import { entry } from './entry.ts';
import { errors, mistakes } from './errors.ts';
import { waysIn } from './ways-in.ts';

/** What is said before sign-in. It is all that a first load carries of a language. */
export const locale = {
  translation: { common, entry, errors, form: earlyForm, mistakes, waysIn },
  labels: {},
};
