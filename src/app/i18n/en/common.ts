export const common = {
  product: 'Keyward',
  tabTitle: '{{title}} · Keyward',
  pair: '{{first}} · {{second}}',
  show: 'Show',
  hide: 'Hide',
  close: 'Close',
  yes: 'Yes',
  no: 'No',
  empty: 'Empty',
  name: 'Name',
  justNow: 'just now',
  noMatch: 'Nothing matches',
  searching: 'Searching…',
  previous: 'Previous page',
  next: 'Next page',
  range: '{{first, number}}–{{last, number}} of {{total, number}}',
  reload: 'Reload',
  goHome: 'Go to Home',
};

/** The part of `form` that a refusal needs before sign-in. */
export const earlyForm = { at: '{{place}}: {{text}}' };
