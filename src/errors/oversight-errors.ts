import type { Ref } from '../engine/document.ts';

/** Refusals that keep duties apart, and those of asking for access and answering. */
export const OVERSIGHT_ERRORS = {
  'roles-kept-apart': (d: { user: string; first: string; second: string }) =>
    `${d.user} would hold both ${d.first} and ${d.second}, which are kept apart.`,
  'duties-kept-apart': () => 'Someone would hold two roles that are kept apart.',
  'needs-second-person': (d: Ref) =>
    `${d.doctype} ${d.name} must be submitted by someone other than its creator.`,

  'request-needs-account': () => 'Only someone who is signed in can ask for access.',
  'request-unclear': () =>
    'A request is for exactly one of a right on a doctype, a screen and a named permission.',
  'request-repeated': () => 'You have already asked for this, and it is still open.',
  'too-many-open-requests': (d: { limit: number }) =>
    `You have ${d.limit} open requests already. Withdraw one first.`,
  'request-fixed': () =>
    'A request is never edited, and only its author withdraws it, while it is open.',
  'own-request': () => 'Nobody answers their own request.',
  'request-closed': () =>
    'This request was answered or withdrawn, or is not yours to answer. Your answer changed nothing.',
  'grant-would-not-do': () => 'That grant would not give what was asked for.',
  'grant-already-over': (d: { until: string }) => `The grant was to end at ${d.until}, now past.`,
  'grant-overtaken': (d: { role: string }) =>
    `Someone else has changed this user's assignment of ${d.role}. Answer the request again.`,
};
