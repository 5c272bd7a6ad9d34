const WORDING = {
  required: 'is required',
  'unknown-field': 'is not a field',
  'not-text': 'must be text',
  'not-single-line': 'must be one line',
  'not-a-number': 'must be a number',
  'not-whole': 'must be a whole number',
  'not-a-check': 'must be true or false',
  'not-a-date': 'must be a date, as 2026-03-31',
  'not-a-datetime': 'must be a date and time, as 2026-03-31T14:00:00Z',
  'not-a-time': 'must be a time, as 09:00',
  'not-an-option': 'is not one of the choices',
  'not-an-image': 'must be a PNG, JPEG or WebP picture',
  'not-a-table': 'must be a list of rows',
  'not-a-doctype': 'must name a doctype',
  'not-an-email': 'must be a lower-case email address',
  'not-a-mailbox': 'must list plain email addresses',
  'too-many-recipients': 'must, with cc, list at most {limit} addresses',
  'not-a-report': 'must be the definition of a report, as JSON',
  'bad-name': 'must not be blank, start or end with a space, or hold a control character',
  'not-in-series': "is not from this device's series",
  'too-short': 'must have at least {limit} characters',
  'too-long': 'must have at most {limit} characters',
  'too-small': 'must be at least {limit}',
  'too-large': 'must be at most {limit}',
  'too-precise': 'must have at most {limit} decimals',
  'too-many-rows': 'must have at most {limit} rows',
  'too-deep': 'would make the tree deeper than {limit}',
  'missing-link': 'names a document that does not exist',
  'duplicate-row': 'has the same row twice',
  cycle: 'would put the document under itself',
  'needs-uppercase': 'needs a capital letter',
  'needs-number': 'needs a digit',
  'needs-special': 'needs a character that is neither a letter nor a digit',
  'too-guessable': 'is too easy to guess',
  'same-password': 'must differ from the one that it replaces',
  'only-cleared': 'is set by its user, and can only be cleared',
  'not-a-time-zone': 'must be a time zone, as Africa/Douala',
  'not-https': 'must be an address that starts with https://',
  'not-an-address': 'must list IP addresses or ranges, as 192.0.2.7, 10.0.0.0/8',
  'has-at-sign': 'must not hold an @',
  'has-separator': 'must not hold a comma or a semicolon',
  'reserved-name': 'must not start with TABLE_',
  taken: 'is taken',
  'ends-before-start': 'must be after the start',
  'not-pairable': 'must be neither Administrator nor a role that is held automatically',
  'same-role': 'must differ from the other role',
  'not-submittable': 'must name a submittable doctype',
  'level-zero-only': 'exists only at level 0',
  'needs-read': 'needs read',
  'needs-write': 'needs write',
  'needs-create': 'needs create',
  'needs-submit': 'needs submit',
  'ambiguous-link': 'fits {limit} documents',
  'unknown-number': 'is not the number of a document that is yours to see',
  'number-not-held': 'is not the number of a document on this device, which lacks the older ones',
  'repeated-name': 'is also in row {limit}, with other values',
  'extra-cells': 'has more cells than there are headings',
  'totals-row': 'is the sum of the rows above',
  'failed-formula': 'holds a formula that failed',
  rounded: 'has too many digits to be exact unless it is text',
} as const;

export type MistakeCode = keyof typeof WORDING;

/** What is wrong with one value, so that a form can show it beside its field. */
export interface Mistake {
  /** `rate`, `items.rate`, or `name`. */
  readonly field: string;
  /** The id of the child row. */
  readonly row?: string;
  readonly code: MistakeCode;
  readonly limit?: number;
}

export function describeMistake({ field, code, limit }: Mistake): string {
  return `${field} ${WORDING[code].replace('{limit}', String(limit))}`;
}
