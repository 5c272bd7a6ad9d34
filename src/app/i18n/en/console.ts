import type { Screen } from '../../../client/index.ts';

export const tabs = {
  permissions: 'Permissions',
  extras: 'Screens and more',
  holders: 'Holders',
  details: 'Details',
  profile: 'Profile',
  team: 'Members and roles',
  teams: 'Teams',
  restrictions: 'Restrictions',
  shares: 'Shares',
  effective: 'Effective access',
};

export const columns = {
  sharedWith: 'Shared With',
  rights: 'Rights',
  restricts: 'Restricts',
  options: 'Options',
};

export const bulk = {
  selection: 'Selection',
  select: 'Select {{title}}',
  selectAll: 'Select all on this page',
  selected_one: '1 selected',
  selected_other: '{{count, number}} selected',
  clear: 'Clear selection',
  title_one: '{{action}}: 1 selected',
  title_other: '{{action}}: {{count, number}} selected',
  done_one: 'Done for 1',
  done_other: 'Done for {{count, number}}',
  more: '{{more, number}} more',
  edit: 'Edit',
  unchanged: 'Leave as it is',
  deleteText: 'They are deleted for everyone. This cannot be undone.',
  quickEdit: 'Quick edit',
};

export const screens = {
  Inspector: {
    title: 'Inspector',
    text: 'Explains who may do what, as far as its user can see the records that decide it.',
  },
} satisfies Record<Screen, { title: string; text: string }>;
