import type { Right, Step } from '../../../client/index.ts';

type Obstacle = Extract<Step, { code: 'restriction' }>['obstacle'];

export const rights = {
  read: 'Read',
  write: 'Write',
  create: 'Create',
  delete: 'Delete',
  submit: 'Submit',
  cancel: 'Cancel',
  amend: 'Amend',
  report: 'Report',
  export: 'Export',
  import: 'Import',
  share: 'Share',
  print: 'Print',
  email: 'Email',
  select: 'Select',
  assign: 'Assign',
  setUserPermissions: 'Set Restrictions',
} satisfies Record<Right, string>;

/** The findings that read the same whoever they are about. */
export const impersonalSteps = {
  'unknown-right': 'There is no such right.',
  'unknown-doctype': 'There is no type of document called {{doctype}}.',
  'child-doctype': '{{doctype}} rows are opened through the document that holds them.',
  'not-submittable': '{{doctype}} documents are never submitted.',
  'open-to-read': 'Everyone who is signed in may read this.',
};

/** The engine's findings, told to the user whom they are about. */
export const steps = {
  ...impersonalSteps,
  'unknown-user': 'Your account is not known here.',
  'disabled-user': 'Your account is disabled.',
  administrator: 'You are an Administrator.',
  'own-record': 'This record is about you.',
  'no-role': 'None of your roles gives {{right}} on {{doctype}}.',
  'role-grants': 'Your role {{role}} gives {{right}} on {{doctype}}.',
  'out-of-scope': 'Your role {{role}} gives {{right}} only on {{scope}}.',
  'role-restricted': 'Your role {{role}} gives {{right}}, but only within your restrictions.',
  restriction: 'Under your restriction on {{allow}}, this {{field}} {{obstacle}}.',
  'hidden-restriction': 'One of your restrictions stops it, on a field that you cannot see.',
  'share-grants': 'A share gives you {{right}}.',
  'share-expired': 'A share gave you {{right}}, but it has expired.',
} satisfies Record<Step['code'], string>;

export const access = {
  scope: { own: 'what you own', team: 'what you or your team own', all: 'all documents' },
  obstacle: {
    excluded: 'is excluded',
    empty: 'may not be empty',
    'not-allowed': 'is not allowed',
  } satisfies Record<Obstacle, string>,
  denied: 'Permission denied',
  missing:
    'This screen needs the {{right}} right on {{doctype}}. If your work calls for it, ask your administrator.',
  closed: 'This screen is not open to you. If your work calls for it, ask your administrator.',
  missingScreen: 'None of your roles opens the {{screen}} screen.',
  granted: 'You have access',
  grantedText: 'You now have the {{right}} right on {{doctype}}.',
  continue: 'Continue',
  noScreen: 'There is nothing at this address',
  noScreenText: 'The link may be mistyped or out of date.',
};
