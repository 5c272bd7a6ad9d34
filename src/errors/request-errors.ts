import { type Mistake, describeMistake } from './mistake.ts';

/** Why the server turns a request away. */
export const REQUEST_ERRORS = {
  'malformed-request': (d: { problem: string }) => `The request is malformed: ${d.problem}`,
  'bad-filter': (d: { mistakes: readonly Mistake[] }) =>
    `In a filter, ${d.mistakes.map(describeMistake).join(', ')}.`,
  'request-too-large': (d: { limit: number }) => `A request may hold ${d.limit} bytes at most.`,
  'unknown-route': (d: { route: string }) => `There is no route ${d.route}.`,
  'too-many-requests': (d: { seconds: number }) =>
    `Too many requests from this address. Try again in ${d.seconds} seconds.`,
  'server-fault': (d: { reference: string }) =>
    `The server failed, and changed nothing. Its log has the cause under ${d.reference}.`,
  'not-set-up': () => 'This server has no company yet. Open the setup link that it printed.',
  'setup-link-invalid': () => 'This setup link is wrong or has been used.',
  'wrong-credentials': () => 'The email or the password is wrong.',
  'locked-out': (d: { until: string }) => `Too many wrong passwords. Try again at ${d.until}.`,
  'session-ended': () => 'There is no session for this token.',
  'sign-in-required': () => 'This device must sign in again, with the network.',
  'unknown-enrolment': () => 'This device was enrolled with another company or server.',
  'unreadable-secret': () => 'A password in this command was not sealed for this server.',
  'dependency-not-applied': (d: { command: string }) =>
    `It builds on command ${d.command}, which was not applied.`,
};
