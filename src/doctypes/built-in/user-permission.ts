import type { Doctype } from '../../engine/doctype.ts';
import { SYSTEM_MANAGER } from '../../engine/role-names.ts';
import { MANAGE, allow } from '../rows.ts';
import { section } from '../section.ts';

export const UserPermission: Doctype = {
  name: 'UserPermission',
  label: 'Restriction',
  pluralLabel: 'Restrictions',
  module: 'Setup',
  series: 'RESTRICT',
  titleField: 'forValue',
  listFields: ['forValue', 'allow', 'user', 'exclude'],
  searchFields: ['user', 'team', 'forValue'],
  permissions: [allow(SYSTEM_MANAGER, MANAGE)],
  fields: [
    ...section('Applies To', [
      {
        fieldname: 'user',
        fieldtype: 'Link',
        target: 'User',
        label: 'User',
        ignoreUserPermissions: true,
      },
      {
        fieldname: 'team',
        fieldtype: 'Link',
        target: 'Team',
        label: 'Team',
        ignoreUserPermissions: true,
      },
    ]),
    ...section('Restriction', [
      { fieldname: 'allow', fieldtype: 'Doctype', label: 'Allow', required: true },
      {
        fieldname: 'forValue',
        fieldtype: 'DynamicLink',
        target: 'allow',
        label: 'For Value',
        required: true,
      },
      {
        fieldname: 'applyToAllDoctypes',
        fieldtype: 'Check',
        label: 'Apply to All Document Types',
        default: true,
      },
      { fieldname: 'applicableFor', fieldtype: 'Doctype', label: 'Applicable For' },
    ]),
    ...section('Options', [
      {
        fieldname: 'isDefault',
        fieldtype: 'Check',
        label: 'Is Default',
        description: 'New documents start with this value.',
      },
      {
        fieldname: 'hideDescendants',
        fieldtype: 'Check',
        label: 'Hide Descendants',
        description: 'In a tree, cover this node and nothing under it.',
      },
      {
        fieldname: 'exclude',
        fieldtype: 'Check',
        label: 'Exclude',
        description: 'Everything except this value.',
      },
      {
        fieldname: 'strict',
        fieldtype: 'Check',
        label: 'Strict',
        description: 'Also hide documents where the link is empty.',
      },
    ]),
  ],
};
