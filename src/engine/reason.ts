import type { Step } from './explanation.ts';
import type { Right } from './rights.ts';

interface Asked {
  readonly right: Right;
  readonly doctype: string;
}

const REACH = {
  own: 'what the user owns',
  team: 'what the user or their team owns',
  all: undefined,
};
const HOLDERS = { user: 'the user', everyone: 'everyone' };

/** The steps of a decision in English, for logs, API replies and test output. */
export function reasonOf(asked: Asked, steps: readonly Step[]): string {
  return steps.map((step) => sentence(asked, step)).join(' ');
}

function sentence({ right, doctype }: Asked, step: Step): string {
  switch (step.code) {
    case 'unknown-right':
      return `There is no right called ${right}.`;
    case 'unknown-doctype':
      return `There is no doctype called ${doctype}.`;
    case 'child-doctype':
      return `${doctype} rows are reached only through their parent document.`;
    case 'not-submittable':
      return `${doctype} is not submittable.`;
    case 'unknown-user':
      return 'There is no such user.';
    case 'disabled-user':
      return 'The user is disabled.';
    case 'administrator':
      return `The user holds Administrator${through(step)}.`;
    case 'open-to-read':
      return `${doctype} is open to everyone who is signed in.`;
    case 'own-record':
      return 'The document is about the user.';
    case 'role-grants':
      return `${step.role}${through(step)} gives ${right} on ${REACH[step.scope] ?? doctype}.`;
    case 'out-of-scope':
      return `${step.role} gives ${right} only on ${REACH[step.scope]}.`;
    case 'role-restricted':
      return `${step.role} gives ${right} on ${doctype}, within the user's restrictions.`;
    case 'restriction': {
      const fault = { excluded: 'is excluded', empty: 'is empty', 'not-allowed': 'is not allowed' };
      return `Under the restriction on ${step.allow}, ${step.field} ${fault[step.obstacle]}.`;
    }
    case 'hidden-restriction':
      return 'A restriction stops it, on a field that the user cannot read.';
    case 'share-grants':
      return `The share ${step.share} gives ${right} to ${step.to === 'team' ? step.team : HOLDERS[step.to]}.`;
    case 'share-expired':
      return 'A share that gave it has expired.';
    case 'no-role':
      return `No role gives ${right} on ${doctype}.`;
  }
}

function through({ team }: { readonly team?: string }): string {
  return team === undefined ? '' : ` (through ${team})`;
}
