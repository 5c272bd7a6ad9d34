import type { EndReason, LockReason } from '../../../client/index.ts';

export const entry = {
  starting: 'Starting Keyward…',
  failed: 'Keyward ran into a problem',
  failedText: 'Your saved work is safe. Reload to carry on.',
  insecure: 'Keyward needs a secure address',
  insecureText:
    'Browsers allow encrypted storage and offline work only over HTTPS, or on localhost. This page came from {{origin}}, which is neither.',
  insecureNext:
    'Ask your administrator for the https:// address. They can turn it on by starting the server with --tls-cert and --tls-key.',
  email: 'Email',
  password: 'Password',
  welcome: 'Welcome to Keyward',
  signInText: 'Use the account that your company gave you.',
  signIn: 'Sign in',
  signOut: 'Sign out',
  onThisDevice: 'On this device',
  samples: 'Try the sample company',
  samplesText: 'Choose someone to see what their role allows. They all use {{password}}.',
  needsSetup:
    'This server has no company yet. To create one, open the setup link that the server printed when it started.',
  serverAway:
    'The server is out of reach. Anyone who has used this device before can still get in.',
  ended: {
    'timed-out': 'Your session ended after a long time without activity. Your work is safe.',
    'sign-in-required':
      'Your session was ended from elsewhere. You need the network to get back in.',
    revoked:
      'Your access on this device was withdrawn. If that is a surprise, ask your administrator.',
  } satisfies Record<EndReason, string>,
  setup: 'Set up your company',
  setupText: 'This creates the first administrator. You can add everyone else afterwards.',
  firstName: 'First Name',
  lastName: 'Last Name',
  company: 'Company Name',
  create: 'Create company',
  enrolling: 'Preparing this device',
  enrollingText: 'Your documents are being fetched, so that you can work without a network.',
  received_one: '{{count, number}} document received',
  received_other: '{{count, number}} documents received',
  retry: 'Try again',
  locked: 'Keyward is locked',
  lockReason: {
    'by-hand': 'Unlock it to carry on where you left off.',
    idle: 'It was left idle. Everything is as you left it.',
    'clock-set-back': 'The clock on this device was set back, so it locked to be safe.',
    restarted: 'It was closed or restarted. Unlock it to carry on.',
    'offline-too-long': 'This device has been offline for too long. Reconnect it to carry on.',
  } satisfies Record<LockReason, string>,
  unlock: 'Unlock',
  switchUser: 'Switch user',
  waiting_one: '{{count, number}} change on this device is waiting for the server.',
  waiting_other: '{{count, number}} changes on this device are waiting for the server.',
  updateReady: 'A new version is ready.',
  update: 'Update',
  later: 'Later',
};
