/** What can go wrong on a device. */
export const DEVICE_ERRORS = {
  locked: () => 'Keyward is locked.',
  offline: () => 'The server cannot be reached.',
  'first-sign-in-needs-network': () => 'The first sign-in on a device needs the server.',
  'offline-too-long': () => 'This device has been offline too long. Reconnect to go on.',
  'cannot-answer-for-user': (d: { user: string }) =>
    `This device does not hold all that decides the access of ${d.user}.`,
  'unknown-recipe': (d: { recipe: string }) => `There is no role recipe called ${d.recipe}.`,
  'storage-full': () => 'The device has no room left, so nothing was saved.',
  'storage-unavailable': (d: { cause: string }) => `The browser's storage failed: ${d.cause}`,
  'worker-stopped': () => 'The access worker stopped before it answered.',
  'device-fault': (d: { cause: string }) => `Keyward failed on this device: ${d.cause}`,
};
