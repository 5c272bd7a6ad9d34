import { roleNames } from '../../../words/fr/role-names.ts';
import type { EarlyLocale } from '../locales.ts';
import { common, earlyForm } from './common.ts';
import { entry } from './entry.ts';
import { errors, mistakes } from './errors.ts';
import { waysIn } from './ways-in.ts';

export const locale: EarlyLocale = {
  translation: { common, entry, errors, form: earlyForm, mistakes, waysIn },
  // The sample accounts show their roles, and a refused form names its fields.
  labels: {
    ...roleNames,
    User: 'Utilisateur',
    Email: entry.email,
    Password: entry.password,
    'First Name': entry.firstName,
    'Last Name': entry.lastName,
    'Company Name': entry.company,
  },
};
