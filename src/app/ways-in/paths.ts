/** The screens that open whoever is at the device, such as those that a mailed link leads to. */
export const ERRANDS = [
  '/forgot-password',
  '/set-password',
  '/register',
  '/verify-email',
  '/provider',
] as const;

export type ErrandPath = (typeof ERRANDS)[number];

export function errandAt(path: string): ErrandPath | undefined {
  return ERRANDS.find((each) => each === path);
}

/** The name that a visitor goes by. */
export const GUEST = 'Guest';
