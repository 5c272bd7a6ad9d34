// The made-up company that the engine's benchmarks share. The same sizes give the same company.
import { RIGHTS } from 'keyward/engine';

export const NOW = new Date('2026-06-01T12:00:00Z');

/** The rights that rows give and questions ask about: all that a flag named `…Perm` carries. */
export const ASKED = RIGHTS.filter((right) => right !== 'setUserPermissions');

export const times = (length, make) => Array.from({ length }, (_, index) => make(index));
export const userName = (index) => `user${index}@example.com`;

/** Park and Miller's generator. */
export function dice(seed) {
  let state = seed;
  const below = (limit) => (state = (state * 48_271) % 2_147_483_647) % limit;
  const some = (count, limit) => {
    const drawn = new Set();
    while (drawn.size < count) drawn.add(below(limit));
    return [...drawn];
  };
  return { below, some, pick: (list) => list[below(list.length)] };
}

export const DOCTYPES = times(50, (index) => ({
  name: `Doctype${index}`,
  isSubmittable: true,
  fields: [
    { fieldname: `note${index}`, fieldtype: 'Data' },
    { fieldname: 'branch', fieldtype: 'Link', target: 'Branch' },
  ],
}));

/** Each has rows on 20 doctypes. A quarter of the rows reach only the user's own documents. */
export function roles(count, { below, some }) {
  return times(count, (index) => ({
    doctype: 'Role',
    name: `Role ${index}`,
    permissions: some(20, DOCTYPES.length).map((doctype) => ({
      docType: DOCTYPES[doctype].name,
      ifOwner: below(4) === 0,
      readPerm: true,
      ...Object.fromEntries(ASKED.filter(() => below(2)).map((right) => [`${right}Perm`, true])),
    })),
  }));
}

/** Parsed from JSON, as stored documents are, and of another shape in each doctype. */
export function documents(count, { users, branches }, { below }) {
  const made = times(count, (index) => ({
    doctype: DOCTYPES[index % DOCTYPES.length].name,
    name: `DOC-HQ-${String(index).padStart(6, '0')}`,
    [`note${index % DOCTYPES.length}`]: 'Text',
    owner: userName(below(users)),
    branch: below(10) === 0 ? null : `Branch ${below(branches)}`,
  }));
  return JSON.parse(JSON.stringify(made));
}

export function user(index, held) {
  const assigned = held.map((role) => ({ role: `Role ${role}` }));
  return { doctype: 'User', name: userName(index), enabled: true, roles: assigned };
}

export function share(index, doc, terms) {
  return {
    doctype: 'DocShare',
    name: `SHARE-${index}`,
    shareDocType: doc.doctype,
    shareName: doc.name,
    readAccess: true,
    ...terms,
  };
}

export function restriction(index, branch) {
  return {
    doctype: 'UserPermission',
    name: `RESTRICT-${index}-${branch}`,
    user: userName(index),
    allow: 'Branch',
    forValue: `Branch ${branch}`,
  };
}
