export const outputErrors = {
  'too-many-to-print': 'At most {{limit, number}} documents can be printed at once. Select fewer.',
  'email-invalid': 'This message needs correcting first.',
  'email-needs-account': 'Visitors cannot send mail. Sign in first.',
  'email-allowance-spent':
    'You may email {{limit, number}} recipients in 24 hours, and this would pass that. Try again later, or ask an Administrator to allow more.',
  'company-email-allowance-spent':
    'The company may email {{limit, number}} recipients in 24 hours, and this would pass that. Try again later, or ask an Administrator to allow more.',
  'emailed-before-restore':
    'The server took this message before it was restored, so it has probably been sent. Discard it, unless you know that it never arrived.',
  'report-invalid': 'This report cannot be run ({{problem}}). Change it, or ask whoever made it.',
  'report-withheld':
    'This report uses a field or a value that you may not see. Ask your administrator for the right, or for another report.',
};
