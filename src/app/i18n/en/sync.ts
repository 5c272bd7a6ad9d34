import type { Command, Problem } from '../../../client/index.ts';

export const sync = {
  title: 'Sync',
  upToDate: 'Up to date',
  syncing: 'Syncing',
  stopped: 'Sync stopped',
  waiting: '{{count, number}} waiting',
  offline: 'Offline since {{time}}',
  needsYou_one: '{{count, number}} needs you',
  needsYou_other: '{{count, number}} need you',
  now: 'Sync now',
  connection: 'Connection',
  online: 'Online',
  last: 'Last synced',
  never: 'Not yet',
  toSend: 'Changes to send',
  offlineText:
    'You can keep working. What you save stays safe on this device, and is sent when the network is back.',
  problems: 'Changes that were not applied',
  noProblems: 'Nothing needs you',
  noProblemsText: 'If the server turns down one of your changes, it is kept here with the reason.',
  unreadable: 'A change that the server could not read',
  status: { refused: 'Refused', waiting: 'Waiting', held: 'Held for review' } satisfies Record<
    Problem['status'],
    string
  >,
  heldText: 'It arrived after this device or account lost access, so someone has to review it.',
  command: {
    create: 'New {{doctype}} {{name}}',
    update: 'Edit of {{doctype}} {{name}}',
    submit: 'Submission of {{doctype}} {{name}}',
    cancel: 'Cancellation of {{doctype}} {{name}}',
    delete: 'Deletion of {{doctype}} {{name}}',
    amend: 'Amendment of {{doctype}} {{name}}',
    assign: 'New owner for {{doctype}} {{name}}',
  } satisfies Record<Command['type'], string>,
  changed: '{{from}} → {{to}}',
  rowAdded: 'Added: {{row}}',
  rowRemoved: 'Removed: {{row}}',
  rowsOrdered: 'Rows put in another order',
};
