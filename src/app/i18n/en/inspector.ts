import type { Step } from '../../../client/index.ts';
import { impersonalSteps } from './access.ts';

type Restriction = Extract<Step, { code: 'restriction' }>;
type Finding = Exclude<Step['code'], 'restriction'> | Restriction['obstacle'];

export const inspector = {
  question: 'May this user do this?',
  questionText: 'The answer comes from the same rules that decide every save.',
  right: 'Right',
  document: 'Document',
  documentText: 'Leave it empty to ask about the type as a whole.',
  partial:
    'This device holds only what you may see, and that is too little to answer truly. Ask an Administrator.',
  allowed: {
    document: 'Yes: {{user}} has {{right}} on this {{doctype}}.',
    doctype: 'Yes: {{user}} has {{right}} on {{doctype}}, within the limits below.',
  },
  denied: {
    document: 'No: {{user}} does not have {{right}} on this {{doctype}}.',
    doctype: 'No: {{user}} does not have {{right}} on {{doctype}}.',
  },
  why: 'Why',
  open: 'Open {{doctype}}',
  action: 'Who has access',
  whoCan: 'Who can do what with this document',
  whoCanText: 'Choose a right to see why they have it.',
  nobody: 'Nobody has a right on it.',
  throughTeam: '{{role}} (through the team {{team}})',
  scope: {
    own: 'what {{user}} owns',
    team: 'what {{user}} or their team owns',
    all: 'all documents of this type that their restrictions allow',
  },
  holder: { user: '{{user}}', team: 'the team {{team}}', everyone: 'everyone' },
  steps: {
    ...impersonalSteps,
    'unknown-user': 'There is no user called {{user}}.',
    'disabled-user': 'The account of {{user}} is disabled.',
    administrator: '{{user}} holds {{role}}, which allows everything.',
    'own-record': 'This record is about {{user}}.',
    'no-role': 'No role that {{user}} holds gives {{right}} on {{doctype}}.',
    'role-grants': 'The role {{role}} gives {{right}} on {{scope}}.',
    'out-of-scope': 'The role {{role}} gives {{right}} only on {{scope}}, which this is not.',
    'role-restricted': 'The role {{role}} would give {{right}}, but a restriction stops it.',
    'not-allowed':
      '{{user}} is restricted to {{allow}} {{values}}, and this document’s {{field}} is outside that.',
    excluded: '{{user}} is kept from {{allow}} {{values}}, and this document’s {{field}} is there.',
    empty:
      '{{user}} is strictly restricted to {{allow}} {{values}}, and this document’s {{field}} is empty.',
    'hidden-restriction': 'A restriction stops it, on a field that you cannot see.',
    'share-grants': 'A share with {{holder}} gives {{right}}.',
    'share-expired': 'A share with {{holder}} gave {{right}}, but it has expired.',
  } satisfies Record<Finding, string>,
};
