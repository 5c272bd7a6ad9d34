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
  devices: 'Sessions and devices',
  effective: 'Effective access',
};

export const columns = {
  sharedWith: 'Shared With',
  rights: 'Rights',
  lastContact: 'Last Contact',
  deviceStatus: 'Status',
  restricts: 'Restricts',
  options: 'Options',
  description: 'Description',
};

export const bulk = {
  selection: 'Selection',
  select: 'Select {{title}}',
  selectAll: 'Select all that match',
  selected_one: '1 selected',
  selected_other: '{{count, number}} selected',
  clear: 'Clear selection',
  title_one: '{{action}}: 1 selected',
  title_other: '{{action}}: {{count, number}} selected',
  done_one: 'Done for 1',
  done_other: 'Done for {{count, number}}',
  rowDone: 'Done',
  refused_one: '1 of {{total, number}} was refused, and stays selected.',
  refused_other: '{{count, number}} of {{total, number}} were refused, and stay selected.',
  nothing: 'Choose what to change first.',
  capped: 'The first {{most, number}} are selected, which is the most at one time.',
  submit: 'Submit them',
  submitText: 'Each draft becomes final. After that it can be cancelled, but not changed.',
  cancel: 'Cancel them',
  cancelText: 'They stay on record as cancelled. This cannot be undone.',
  empties: 'Left like this, the field is emptied in each of them.',
  edit: 'Edit',
  unchanged: 'Leave as it is',
  deleteText: 'They are deleted for everyone. This cannot be undone.',
  quickEdit: 'Quick edit',
};

export const screens = {
  SecurityReview: {
    title: 'Security review',
    text: 'Lists what is risky in the setup, as far as its user can see the records.',
  },
  AuditTrail: {
    title: 'Audit Trail',
    text: 'Shows who did what and when, with names and values as far as its user may read them.',
  },
  Inspector: {
    title: 'Inspector',
    text: 'Explains who may do what, as far as its user can see the records that decide it.',
  },
} satisfies Record<Screen, { title: string; text: string }>;
