/** Refusals of a sign-in, a session, a second factor or a passkey. */
export const signInErrors = {
  'address-not-allowed':
    'Your account cannot be used from this network ({{address}}). Use an allowed one, or ask your administrator.',
  'outside-hours':
    'You can sign in from {{opens}} to {{closes}} ({{timeZone}}). Come back then, or ask your administrator.',
  'wrong-password': 'That is not your current password. Check it and try again.',
  'step-expired': 'This took too long. Go back and start again.',
  'wrong-code': 'That code is wrong or has been used. Check it, or wait for the next one.',
  'codes-locked-out': 'There have been too many wrong codes. Try again after {{until}}.',
  'second-factor-required': 'Enter your code to receive updates. Your own work is being sent.',
  'second-factor-not-allowed': 'Second factors are turned off here. Ask your administrator.',
  'second-factor-compulsory': 'Your account must have a second factor, so it cannot be turned off.',
  'session-locked': 'An administrator locked this session. Unlock it to carry on.',
  'session-displaced': 'You signed in on too many devices at once. Sign in again to use this one.',
  'passkey-refused': 'This passkey was not accepted; it may have been removed. Use your password.',
  'passkey-cancelled': 'No passkey was used. Try again, or use your password.',
  'passkey-exists': 'This device or key already holds a passkey of yours. Use another one.',
  'passkey-needs-network':
    'This passkey needs the server. Connect to the network, or use your password.',
  'passkey-shared-device':
    'Several people use this device, so its own passkeys are turned off. Use a security key or your password.',
  'passkey-wrong-origin': 'Passkeys work only at {{origin}}. Open Keyward there.',
  'passkey-needs-host-name':
    'Passkeys do not work at an IP address. Ask your administrator to give Keyward a host name.',
  'too-many-passkeys': 'You can have {{limit}} passkeys. Remove one first.',
};
