export const shell = {
  skip: 'Skip to content',
  menu: 'Menu',
  openMenu: 'Open menu',
  more: 'More actions',
  home: 'Home',
  settings: 'Settings',
  sections: { access: 'People and access', oversight: 'Oversight' },
  otherModule: 'Other',
  sharedModule: 'Shared with you',
  lock: 'Lock',
  account: 'Account: {{name}}',
  mySettings: 'My settings',
};

export const home = {
  greeting: 'Hello, {{name}}',
  attention: 'Needs attention',
  needsYou_one: 'One of your changes was not applied',
  needsYou_other: '{{count, number}} of your changes were not applied',
  toReview_one: 'A colleague’s change waits for review',
  toReview_other: '{{count, number}} changes by colleagues wait for review',
  nothing: 'Nothing here for you yet',
  nothingText:
    'Documents appear here once you are given a role, or a colleague shares one with you.',
};
