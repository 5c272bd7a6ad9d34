import { builtInLabels } from './built-in.ts';
import { outputLabels } from './outputs.ts';
import { oversightLabels } from './oversight.ts';
import { roleLabels } from './roles.ts';
import { sampleLabels } from './sample.ts';

/** The labels of doctypes, fields, sections, modules and options, keyed by their English text. */
export const labels: Readonly<Record<string, string>> = {
  ...builtInLabels,
  ...oversightLabels,
  ...sampleLabels,
  ...roleLabels,
  ...outputLabels,
};
