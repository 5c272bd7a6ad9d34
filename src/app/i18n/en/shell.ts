export const shell = {
  skip: 'Skip to content',
  menu: 'Menu',
  openMenu: 'Open menu',
  home: 'Home',
  settings: 'Settings',
  otherModule: 'Other',
  sharedModule: 'Shared with you',
  lock: 'Lock',
  account: 'Account: {{name}}',
  mySettings: 'My settings',
};

export const home = {
  greeting: 'Hello, {{name}}',
  nothing: 'Nothing here for you yet',
  nothingText:
    'Documents appear here once you are given a role, or a colleague shares one with you.',
};
