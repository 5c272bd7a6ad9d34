import type { Screen } from '../../../client/index.ts';

export const tabs = {
  permissions: 'Permissions',
  extras: 'Screens and more',
  holders: 'Holders',
  details: 'Details',
};

export const screens = {
  Inspector: {
    title: 'Inspector',
    text: 'Explains who may do what, as far as its user can see the records that decide it.',
  },
} satisfies Record<Screen, { title: string; text: string }>;
