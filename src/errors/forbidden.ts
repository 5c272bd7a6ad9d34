import type { Denial } from './command-errors.ts';

/** Apart from the other refusals of a command, since it is the only one that the page makes too. */
export const forbidden = (d: Denial): string =>
  `This needs ${d.right} on ${d.doctype}. ${d.reason}`;
