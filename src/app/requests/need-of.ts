import type { Failure, Need } from '../../client/index.ts';

const HOPELESS = ['unknown-right', 'unknown-doctype', 'child-doctype', 'not-submittable'];

/** What to ask for after a refusal; undefined when more access would not have helped. */
export function needOf(failure: Failure): Need | undefined {
  switch (failure.code) {
    case 'forbidden': {
      const { right, doctype: docType, name, steps } = failure.details;
      if (steps.some(({ code }) => HOPELESS.includes(code))) return undefined;
      // A document that is being created has a name, but nobody else can find it.
      if (name && right !== 'create') return { right, docType, docName: name };
      const restriction = steps.find((step) => step.code === 'restriction');
      return { right, docType, ...(restriction && { restrictedBy: restriction.allow }) };
    }
    case 'not-found':
      return { right: 'read', docType: failure.details.doctype, docName: failure.details.name };
    case 'field-forbidden':
      return { right: 'write', docType: failure.details.doctype, field: failure.details.fields[0] };
    case 'link-restricted':
      return {
        right: 'write',
        docType: failure.details.doctype,
        restrictedBy: failure.details.allow,
      };
    case 'permission-missing':
      return { permission: failure.details.permission };
    default:
      return undefined;
  }
}

export function isSameNeed(a: Need, b: Need): boolean {
  const keys = Object.keys({ ...a, ...b }) as (keyof Need)[];
  return keys.every((key) => a[key] === b[key]);
}
