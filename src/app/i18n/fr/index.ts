import { labels } from '../../../words/fr/index.ts';
import type { Locale } from '../locales.ts';
import { access, rights, steps } from './access.ts';
import { activity, activityErrors } from './activity.ts';
import { common } from './common.ts';
import { credentials, mail, providers } from './credentials.ts';
import { bulk, columns, screens, tabs } from './console.ts';
import { devices } from './devices.ts';
import { docstatus, form, list, share } from './documents.ts';
import { entry } from './entry.ts';
import { errors, mistakes } from './errors.ts';
import { frappe } from './frappe.ts';
import { guardErrors } from './guard-errors.ts';
import { inspector } from './inspector.ts';
import { assign, filters, tree } from './lists.ts';
import { email, print } from './outputs.ts';
import { oversightErrors, requests, review } from './oversight.ts';
import { preview } from './preview.ts';
import { reports } from './reports.ts';
import { restore } from './restore.ts';
import { security } from './security.ts';
import { grid, roles } from './roles.ts';
import { home, shell } from './shell.ts';
import { sync } from './sync.ts';
import { tablet } from './tablet.ts';
import { transfer } from './transfer.ts';
import { trail } from './trail.ts';
import { waysIn } from './ways-in.ts';
import { restrictions, users } from './users.ts';
import { palette, welcome } from './welcome.ts';

/**
 * No article or participle agrees with a placeholder, whose gender is unknown: « ce document
 * ({{doctype}}) ». `_one` also serves 0, so it shows the count wherever that can be 0.
 */
const translation = {
  access,
  assign,
  activity,
  bulk,
  columns,
  common,
  credentials,
  devices,
  docstatus,
  email,
  entry,
  errors: { ...errors, ...guardErrors, ...activityErrors, ...oversightErrors },
  filters,
  form,
  frappe,
  grid,
  home,
  inspector,
  list,
  mail,
  mistakes,
  print,
  providers,
  palette,
  requests,
  preview,
  reports,
  restore,
  restrictions,
  review,
  rights,
  roles,
  screens,
  security,
  share,
  shell,
  steps,
  sync,
  tablet,
  tabs,
  tree,
  transfer,
  trail,
  waysIn,
  users,
  welcome,
};

export const locale: Locale = { translation, labels };
