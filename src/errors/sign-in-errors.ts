/** Why a sign-in, a session, a second factor or a passkey is refused. */
export const SIGN_IN_ERRORS = {
  'address-not-allowed': (d: { address: string }) =>
    `This account may not be used from ${d.address}.`,
  'outside-hours': (d: { opens: string; closes: string; timeZone: string }) =>
    `This account may sign in only from ${d.opens} to ${d.closes} (${d.timeZone}).`,
  'wrong-password': () => 'The password is wrong.',
  'step-expired': () => 'This step has expired or has been answered. Start again.',
  'wrong-code': () => 'The code is wrong or has been used.',
  'codes-locked-out': (d: { until: string }) => `Too many wrong codes. Try again at ${d.until}.`,
  'second-factor-required': () => 'This session needs a second factor before it gets updates.',
  'second-factor-not-allowed': () => 'The settings do not allow a second factor.',
  'second-factor-compulsory': () => 'This account must have a second factor.',
  'session-locked': (d: { order: string }) =>
    `An administrator has locked this session (${d.order}).`,
  'session-displaced': () => 'This session made room for a newer one.',
  'passkey-refused': () => 'This passkey is not known, or its answer is not valid.',
  'passkey-cancelled': () => 'No passkey was given.',
  'passkey-exists': () => 'This passkey has been added already.',
  'passkey-needs-network': () => 'This passkey works only with the server.',
  'passkey-shared-device': () => 'A shared device is not unlocked by a passkey of its own.',
  'passkey-wrong-origin': (d: { origin: string }) => `Passkeys work only at ${d.origin}.`,
  'passkey-needs-host-name': () => 'Passkeys need a host name, not an IP address.',
  'too-many-passkeys': (d: { limit: number }) => `An account has ${d.limit} passkeys at most.`,
};
