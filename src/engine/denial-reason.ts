import type { Step } from './explanation.ts';
import type { Right } from './rights.ts';

interface Asked {
  readonly right: Right;
  readonly doctype: string;
}

/** The steps of a refusal in English, for logs, API replies and test output. */
export function denialReason(asked: Asked, steps: readonly Step[]): string {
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
    case 'out-of-scope': {
      const owner = step.scope === 'team' ? 'the user or their team' : 'the user';
      return `${step.role} gives ${right} only on what ${owner} owns.`;
    }
    case 'role-restricted':
      return `${step.role} gives ${right} on ${doctype}, within the user's restrictions.`;
    case 'restriction': {
      const fault = { excluded: 'is excluded', empty: 'is empty', 'not-allowed': 'is not allowed' };
      return `Under the restriction on ${step.allow}, ${step.field} ${fault[step.obstacle]}.`;
    }
    case 'hidden-restriction':
      return 'A restriction stops it, on a field that the user cannot read.';
    case 'share-expired':
      return 'A share that gave it has expired.';
    default:
      return `No role gives ${right} on ${doctype}.`;
  }
}
