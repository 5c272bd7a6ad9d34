import type { Doctype, Field } from '../../engine/doctype.ts';
import { RIGHTS, type Right, flagOf } from '../../engine/rights.ts';
import { SYSTEM_MANAGER } from '../../engine/role-names.ts';
import { SCREENS } from '../../engine/screens.ts';
import { MANAGE, allow } from '../rows.ts';
import { section } from '../section.ts';

export const Role: Doctype = {
  name: 'Role',
  label: 'Role',
  pluralLabel: 'Roles',
  module: 'Setup',
  nameLabel: 'Role Name',
  listFields: ['name', 'description', 'deskAccess', 'disabled'],
  searchFields: ['description'],
  permissions: [allow(SYSTEM_MANAGER, MANAGE)],
  fields: [
    ...section('Role', [
      { fieldname: 'description', fieldtype: 'Text', label: 'Description' },
      {
        fieldname: 'deskAccess',
        fieldtype: 'Check',
        label: 'Desk Access',
        description: 'Holders get the full menu.',
        default: true,
      },
      { fieldname: 'disabled', fieldtype: 'Check', label: 'Disabled' },
    ]),
    ...section('Permissions', [
      {
        fieldname: 'permissions',
        fieldtype: 'Table',
        target: 'RolePermission',
        label: 'Permissions',
      },
    ]),
    ...section('Screens', [
      {
        fieldname: 'screens',
        fieldtype: 'Table',
        target: 'RoleScreen',
        label: 'Screens',
        description:
          'Lists and forms follow from the permissions. These screens are given by name.',
      },
    ]),
    ...section('Reports', [
      {
        fieldname: 'reports',
        fieldtype: 'Table',
        target: 'RoleReport',
        label: 'Reports',
        description: 'These appear in the menu. Each runs under its viewer’s own rights.',
      },
    ]),
    ...section('Custom Permissions', [
      {
        fieldname: 'customPermissions',
        fieldtype: 'Table',
        target: 'RoleCustomPermission',
        label: 'Custom Permissions',
      },
    ]),
    ...section('Advanced', [
      {
        fieldname: 'administrate',
        fieldtype: 'Check',
        label: 'Administrate',
        description: 'Adds System Manager’s rights and powers.',
      },
      { fieldname: 'twoFactorAuth', fieldtype: 'Check', label: 'Require a Second Factor' },
      {
        fieldname: 'restrictToDomain',
        fieldtype: 'Data',
        label: 'Restrict to Domain',
        description: 'The role counts only while this domain is active in Settings.',
      },
      {
        fieldname: 'offlineAllowance',
        fieldtype: 'Int',
        label: 'Offline Allowance (days)',
        description: 'Shortens the company’s allowance for holders.',
        min: 1,
      },
      {
        fieldname: 'isCustom',
        fieldtype: 'Check',
        label: 'Custom',
        default: true,
        readOnly: true,
        hidden: true,
      },
    ]),
  ],
};

function rightField(right: Right): Field {
  const label =
    right === 'setUserPermissions'
      ? 'Set Restrictions'
      : right.charAt(0).toUpperCase() + right.slice(1);
  const isOn = right === 'read' || right === 'select';
  return { fieldname: flagOf(right), fieldtype: 'Check', label, default: isOn };
}

export const RolePermission: Doctype = {
  name: 'RolePermission',
  label: 'Permission',
  isChild: true,
  rowKey: ['docType', 'permLevel', 'ifOwner', 'ifTeam'],
  listFields: ['docType', 'readPerm', 'writePerm', 'createPerm', 'deletePerm'],
  fields: [
    { fieldname: 'docType', fieldtype: 'Doctype', label: 'Document Type', required: true },
    { fieldname: 'permLevel', fieldtype: 'Int', label: 'Level', default: 0, min: 0, max: 9 },
    { fieldname: 'ifOwner', fieldtype: 'Check', label: 'Only Own Documents' },
    { fieldname: 'ifTeam', fieldtype: 'Check', label: 'Only Own and Team Documents' },
    ...RIGHTS.map(rightField),
  ],
};

export const RoleCustomPermission: Doctype = {
  name: 'RoleCustomPermission',
  label: 'Custom Permission',
  isChild: true,
  rowKey: ['permission'],
  fields: [
    {
      fieldname: 'permission',
      fieldtype: 'Link',
      target: 'Permission',
      label: 'Permission',
      required: true,
      ignoreUserPermissions: true,
    },
  ],
};

export const RoleScreen: Doctype = {
  name: 'RoleScreen',
  label: 'Screen',
  isChild: true,
  rowKey: ['screen'],
  fields: [
    { fieldname: 'screen', fieldtype: 'Select', label: 'Screen', options: SCREENS, required: true },
  ],
};

export const Permission: Doctype = {
  name: 'Permission',
  label: 'Custom Permission',
  pluralLabel: 'Custom Permissions',
  module: 'Setup',
  nameLabel: 'Permission Name',
  listFields: ['name', 'description'],
  permissions: [allow(SYSTEM_MANAGER, MANAGE)],
  fields: [{ fieldname: 'description', fieldtype: 'Text', label: 'Description' }],
};
