export const welcome = {
  firstSteps: 'First steps',
  done: 'Done',
  steps: {
    role: {
      title: 'Decide who may do what',
      text: 'Start a role from a recipe, such as Cashier, or use one that comes with Keyward.',
    },
    mail: {
      title: 'Connect your mail server',
      text: 'It is optional, and carries invitations, password resets and notices of shares.',
    },
    user: {
      title: 'Add your first colleague',
      text: 'Give them a role. After one sign-in on a device, they can work there offline.',
    },
  },
  installTitle: 'Put Keyward on this device',
  installText: 'It gets its own icon and window, and opens without a network.',
  install: 'Install',
  noThanks: 'No thanks',
};

export const palette = {
  title: 'Go to',
  hint: 'Find a screen or a document',
  keys: 'Ctrl+K opens this. Ctrl+S saves. Ctrl+N or Alt+N starts a new document.',
};
