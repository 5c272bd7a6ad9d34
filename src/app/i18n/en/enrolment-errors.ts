export const enrolmentErrors = {
  'device-lost':
    'This device has been reported lost. An administrator must mark it as found before anyone can sign in on it.',
  'device-by-sign-in': 'A device appears here when someone first signs in on it.',
  'device-stays-lost':
    'A lost device stays in the list, so that nobody can sign in on it. Mark it as found first.',
};
