export const print = {
  action: 'Print',
  confirm: 'Print or save as PDF',
  back: 'Back to the document',
  language: 'Language of the document',
  confidential: 'Include confidential fields',
  leftOut: '{{name}} cannot be printed.',
};

export const email = {
  action: 'Send by email',
  title: 'Email {{name}}',
  to: 'To',
  toText: 'Put commas between addresses.',
  cc: 'Cc',
  copy: 'You get a copy, as your settings ask.',
  subject: 'Subject',
  message: 'Message',
  signed: 'Your signature and the document follow it.',
  unsigned: 'The document follows it. You can add a signature in My settings.',
  preview: 'See what follows your message',
  send: 'Send',
  queued: 'Your message is on its way',
  queuedOffline: 'Saved. It will be sent when you are back online',
};
