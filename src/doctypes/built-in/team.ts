import type { Doctype } from '../../engine/doctype.ts';
import { DESK_USER, SYSTEM_MANAGER } from '../../engine/role-names.ts';
import { MANAGE, allow } from '../rows.ts';

export const Team: Doctype = {
  name: 'Team',
  label: 'Team',
  pluralLabel: 'Teams',
  module: 'Setup',
  nameLabel: 'Team Name',
  listFields: ['name', 'description'],
  permissions: [allow(SYSTEM_MANAGER, MANAGE), allow(DESK_USER, ['select'])],
  fields: [
    { fieldname: 'description', fieldtype: 'Text', label: 'Description' },
    { fieldname: 'members', fieldtype: 'Table', target: 'TeamMember', label: 'Members' },
    { fieldname: 'roles', fieldtype: 'Table', target: 'UserRole', label: 'Roles' },
  ],
};

export const TeamMember: Doctype = {
  name: 'TeamMember',
  label: 'Member',
  isChild: true,
  rowKey: ['user'],
  fields: [
    {
      fieldname: 'user',
      fieldtype: 'Link',
      target: 'User',
      label: 'User',
      required: true,
      ignoreUserPermissions: true,
    },
  ],
};
