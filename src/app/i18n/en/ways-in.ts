export const waysIn = {
  forgot: 'Forgot your password?',
  register: 'Create an account',
  provider: 'Continue with {{provider}}',
  guest: 'Continue as Guest',
  guestAway: 'You were here as a guest',
  back: 'Back to sign-in',
  checkMail: 'Check your email',
  cannot: 'That did not work',

  resetTitle: 'Reset your password',
  resetText: 'You will get a link to choose a new one.',
  sendLink: 'Send link',
  resetSent: 'If {{email}} has an account, a link is on its way. It works once, for 30 minutes.',
  choose: {
    invitation: 'Choose your password',
    reset: 'Choose a new password',
  },
  newPassword: 'New password',
  setPassword: 'Set password',
  passwordSet: 'Your password is set.',

  registerTitle: 'Create your account',
  createAccount: 'Create account',
  verifySent: 'A message is on its way to {{email}}. Open its link to finish.',
  verifyTitle: 'Confirm your email',
  verifyText: 'Type the password that you registered {{email}} with.',
  confirm: 'Confirm',
  accountMade: 'Your account is ready.',

  unlockTitle: 'Choose an unlock password',
  unlockText:
    'It unlocks this device for {{email}}, even offline. If you already have a Keyward password, use that one.',
  unlockPassword: 'Unlock password',
  continue: 'Continue',
};
