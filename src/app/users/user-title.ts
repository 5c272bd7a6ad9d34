import type { Titles } from '../../client/index.ts';

/** A user's full name, or their address where the viewer may not look them up. */
export function userTitle(titles: Titles, user: string): string {
  return titles[`User/${user}`] ?? user;
}
