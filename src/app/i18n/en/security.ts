import type { PasskeyInfo } from '../../../client/index.ts';

export const security = {
  profile: 'Profile',
  title: 'Security',
  cancel: 'Cancel',
  current: 'Current password',

  passwordText: 'It works offline too, on any device where you have used it.',
  changePassword: 'Change password',
  changeText: 'Your other devices will ask for the new one. Nothing saved on them is lost.',
  change: 'Change',
  passwordChanged: 'Password changed',

  passkeys: 'Passkeys',
  passkeysText: 'Sign in and unlock with your fingerprint, your face or a security key.',
  passkeysOffline: 'Your passkeys are listed when the server is in reach.',
  addPasskey: 'Add a passkey',
  addText: 'Your device will ask twice: to make the passkey, then to see if it can unlock offline.',
  myPasskey: 'My passkey',
  here: {
    offline: 'Unlocks offline',
    'online-only': 'Needs the network',
    unused: 'Not used here yet',
    barred: 'Off on this shared device',
  } satisfies Record<PasskeyInfo['here'], string>,
  onlineOnlyText:
    'It cannot hold a key, so it unlocks with the server’s help. Offline, use your password.',
  useHere: 'Use here',
  added: 'Added {{when}}',
  used: 'Used {{when}}',
  rename: 'Rename',
  renameOne: 'Rename {{name}}',
  removeOne: 'Remove {{name}}',
  removePasskeyText:
    'It will no longer sign you in. Other devices where you used it will ask you to sign in again.',

  secondFactor: 'Second factor',
  method: {
    TOTP: 'Each sign-in also asks for a code from an authenticator app on your phone.',
    Email: 'Each sign-in also asks for a code that is sent to your email.',
  },
  factor: { on: 'On', off: 'Off', required: 'Required' },
  setUp: 'Set up',
  setUpAgain: 'Set up again',
  againText: 'For a new phone, or new recovery codes. The old ones stop working once you finish.',
  turnOff: 'Turn off',
  turnOffText: 'Your password alone will sign you in.',
  enterCode: 'Enter code',

  sessions: 'Devices',
  sessionsText: 'Where you are signed in, and where you can sign in without the network.',
  thisDevice: 'This device',
  unknownDevice: 'Unknown device',
  locked: 'Locked',
  away: 'Not active',
  active: 'Active {{when}}',
  revoke: 'Revoke',
  revokeTitle: 'Revoke this session',
  revokeText: 'At its next contact with the server, that device will need a full sign-in.',
  lost: 'The device is lost or stolen',
  lostText: 'It also erases your data there. Work that it has not sent yet is held for review.',
  everywhere: 'Sign out everywhere',
  everywhereText:
    'This signs you out here now, and on every other device at its next contact with the server.',

  allowance:
    'This device must reach the server by {{time}}, or it locks until it does. Your work is safe either way.',
};
