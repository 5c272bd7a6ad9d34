import type { Ref } from '../engine/document.ts';
import type { Right } from '../engine/rights.ts';

/** Why a change to users, roles, teams, shares, restrictions or settings is refused. */
export const GUARD_ERRORS = {
  'share-needs-one-holder': () => 'A share is for exactly one of a user, a team and everyone.',
  'share-gives-nothing': () => 'A share must give at least one right.',
  'share-with-self': () => 'You cannot share a document with yourself.',
  'share-exceeds-own': (d: Ref & { rights: readonly Right[] }) =>
    `You cannot give ${d.rights.join(', ')} on ${d.doctype} ${d.name}, which you do not hold there.`,
  'share-outlasts-own': (d: Ref & { until: string }) =>
    `Your own access to ${d.doctype} ${d.name} ends at ${d.until}. The share must end by then.`,
};
