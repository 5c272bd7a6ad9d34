import { access, rights, steps } from './access.ts';
import { common } from './common.ts';
import { docstatus, form, list, share } from './documents.ts';
import { entry } from './entry.ts';
import { errors, mistakes } from './errors.ts';
import { guardErrors } from './guard-errors.ts';
import { restore } from './restore.ts';
import { security } from './security.ts';
import { home, shell } from './shell.ts';
import { sync } from './sync.ts';

export const translation = {
  access,
  common,
  docstatus,
  entry,
  errors: { ...errors, ...guardErrors },
  form,
  home,
  list,
  mistakes,
  restore,
  rights,
  security,
  share,
  shell,
  steps,
  sync,
};
