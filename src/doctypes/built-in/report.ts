import type { Doctype } from '../../engine/doctype.ts';
import { DESK_USER, SYSTEM_MANAGER } from '../../engine/role-names.ts';
import { allow } from '../rows.ts';

/**
 * A definition may quote values of any doctype, so it is above level 0: whoever manages roles, or
 * is shared a report, learns its title alone. Holders of a role get it through `asGiven`.
 */
export const Report: Doctype = {
  name: 'Report',
  label: 'Report',
  pluralLabel: 'Reports',
  module: 'Setup',
  series: 'REP',
  titleField: 'title',
  listFields: ['title'],
  permissions: [
    allow(SYSTEM_MANAGER, ['read', 'delete']),
    allow(DESK_USER, ['read', 'write', 'create', 'delete'], { ifOwner: true }),
    allow(DESK_USER, ['read', 'write'], { permLevel: 1, ifOwner: true }),
  ],
  fields: [
    { fieldname: 'title', fieldtype: 'Data', label: 'Title', required: true },
    { fieldname: 'definition', fieldtype: 'Text', label: 'Definition', permLevel: 1 },
  ],
};

export const RoleReport: Doctype = {
  name: 'RoleReport',
  label: 'Report',
  isChild: true,
  rowKey: ['report'],
  fields: [
    {
      fieldname: 'report',
      fieldtype: 'Link',
      target: 'Report',
      label: 'Report',
      required: true,
      ignoreUserPermissions: true,
    },
  ],
};
