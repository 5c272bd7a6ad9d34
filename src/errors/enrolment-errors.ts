/** What may not be done to a Device, or from one. */
export const ENROLMENT_ERRORS = {
  'device-lost': () => 'This device has been reported lost, so nobody may sign in on it.',
  'device-by-sign-in': () => 'A device is added, and named, by the first sign-in on it.',
  'device-stays-lost': () => 'A lost device cannot be deleted, or it could be signed in on again.',
};
