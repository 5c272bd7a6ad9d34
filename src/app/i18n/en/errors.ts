import type { ErrorCode, MistakeCode } from '../../../client/index.ts';
import { enrolmentErrors } from './enrolment-errors.ts';
import type { activityErrors } from './activity.ts';
import type { guardErrors } from './guard-errors.ts';
import { outputErrors } from './output-errors.ts';
import type { oversightErrors } from './oversight.ts';
import { storageErrors } from './storage-errors.ts';
import { syncErrors } from './sync-errors.ts';
import { signInErrors } from './sign-in-errors.ts';
import { transferErrors, transferMistakes } from './transfer-errors.ts';
import { wayInErrors } from './way-in-errors.ts';

const CANNOT_START =
  'The server could not start. Whoever runs it will find the cause in its output.';

/** Each says why, and what to do next. A placeholder is one of the failure's details, in words. */
export const errors = {
  'unknown-doctype': 'There is no type of document called {{doctype}}. Choose one from the menu.',
  'not-found':
    'This {{doctype}} no longer exists, or is not yours to see. Ask its owner to share it.',
  forbidden: 'This needs the {{right}} right on {{doctype}}. Ask your administrator for it.',
  'field-forbidden': 'You may not change {{fields}}. Undo that change, or ask your administrator.',
  'link-restricted': 'Your restriction on {{allow}} does not allow this {{field}}. Choose another.',
  'assign-out-of-scope':
    'Your role does not let you hand this {{doctype}} to them. Ask a manager to do it.',
  invalid: '{{doctype}} needs correcting first.',
  'document-too-large': 'This document is too large. Remove some rows or text, or split it in two.',
  'name-taken': 'Another {{doctype}} is already called {{name}}. Choose a different name.',
  conflict: 'Someone else changed the same part of this {{doctype}}. Choose which value to keep.',
  'changed-meanwhile':
    'Someone else changed this {{doctype}} meanwhile. Look it over, then try again.',
  'not-draft': 'This {{doctype}} is no longer a draft. Open it to see where it stands.',
  'not-submitted': 'This {{doctype}} is not submitted, so there is nothing to cancel.',
  'not-cancelled': 'Only a cancelled {{doctype}} can be amended. Cancel it first.',
  'is-submitted': 'This {{doctype}} is submitted. Cancel it first.',
  'is-cancelled':
    'This {{doctype}} is cancelled and no longer changes. Amend it to make a corrected copy.',
  'fixed-after-submit':
    '{{fields}} cannot change after submitting. Cancel this {{doctype}}, then amend it.',
  'already-amended': 'This {{doctype}} has already been amended. Work on its amendment instead.',
  'is-single': 'These settings always exist. You can edit them, but not add or delete them.',
  'named-by-series': 'The number of this {{doctype}} may have been printed, so it never changes.',
  'linked-to':
    'This {{doctype}} is still used by at least one {{from}}. Change or delete that first.',

  ...outputErrors,
  ...storageErrors,
  ...syncErrors,
  ...enrolmentErrors,
  ...signInErrors,
  ...wayInErrors,
  ...transferErrors,

  'malformed-request':
    'The server did not understand this device. Check what you typed, or reload to update the app.',
  'bad-filter': 'A filter has a value that does not suit its field. Change it or remove it.',
  'request-too-large': 'This is too much to send at once. Split it into smaller parts.',
  'unknown-route': 'The server and this app are different versions. Reload to update the app.',
  'too-many-requests':
    'There have been too many attempts from here. Try again in {{seconds}} seconds.',
  'server-fault':
    'The server failed and changed nothing. Try again, or give your administrator the reference {{reference}}.',
  'not-set-up': 'This server has no company yet. Open the setup link that it printed.',
  'setup-link-invalid':
    'This setup link is incomplete or has been used. Open the one that the server printed last.',
  'wrong-credentials': 'The email or the password is wrong. Check them and try again.',
  'locked-out': 'There have been too many wrong passwords. Try again after {{until}}.',
  'unknown-enrolment':
    'This device belongs to another company or server. Check the address, or sign in again.',
  'session-ended': 'Your session has ended. Sign in again.',
  'sign-in-required': 'This device must sign in again. Connect to the network first.',
  'unreadable-secret': 'The server could not read the password in this change. Enter it again.',
  'dependency-not-applied':
    'This builds on an earlier change that was not applied. Settle that one first.',

  locked: 'Keyward is locked. Unlock it and try again.',
  offline: 'The server cannot be reached. Check the network and try again.',
  'first-sign-in-needs-network':
    'Your first sign-in on a device needs the server. Connect to the network and try again.',
  'offline-too-long':
    'This device has been offline for too long. Reconnect it to carry on; your work is safe.',
  'storage-full': 'This device is full, so nothing was stored. Free some space and try again.',
  'storage-unavailable':
    'The browser would not store data ({{cause}}). Leave private browsing or allow site data, then reload.',
  'cannot-answer-for-user':
    'You cannot see everything that decides what {{user}} may do. Ask an Administrator.',
  'unknown-recipe': 'There is no recipe called {{recipe}}. Choose one from the list.',
  'worker-stopped':
    'Keyward was interrupted. Check whether your last step went through before you repeat it.',
  'device-fault':
    'Something went wrong on this device ({{cause}}). Reload, and tell your administrator if it happens again.',

  'bad-file': 'The file {{file}} has mistakes in it. Correct them and try again.',
  'bad-option': CANNOT_START,
  'port-in-use': CANNOT_START,
  'cannot-listen': CANNOT_START,
  'data-folder-unwritable': CANNOT_START,
  'database-unavailable': CANNOT_START,
  'database-too-new': CANNOT_START,
  'removed-field-exposed': CANNOT_START,
  'demo-mismatch': CANNOT_START,
} satisfies Record<
  Exclude<
    ErrorCode,
    keyof typeof guardErrors | keyof typeof oversightErrors | keyof typeof activityErrors
  >,
  string
>;

/** Shown beside the field. */
export const mistakes = {
  required: 'Fill this in.',
  'unknown-field': 'This field no longer exists. Reload the app.',
  'not-text': 'Enter plain text.',
  'not-single-line': 'Keep this to one line.',
  'not-a-number': 'Enter a number, without letters or separators between thousands.',
  'not-whole': 'Enter a whole number.',
  'not-a-check': 'Tick or clear this box.',
  'not-a-date': 'Enter a real date.',
  'not-a-datetime': 'Enter a real date and time.',
  'not-a-time': 'Enter a time of day.',
  'not-an-option': 'Choose one from the list.',
  'not-an-image': 'Choose a PNG, JPEG or WebP picture.',
  'not-a-table': 'These rows could not be read. Enter them again.',
  'not-a-doctype': 'Choose a type of document from the list.',
  'not-an-email': 'Enter an email address in lower case, such as ann@example.com.',
  'not-a-mailbox': 'Enter email addresses such as ann@example.com, with commas between them.',
  'too-many-recipients': 'Write to at most {{limit, number}} addresses, counting Cc.',
  'not-a-report': 'This is not the definition of a report. Save it again from Reports.',
  'bad-name': 'Use visible characters, with no space at the start or the end.',
  'not-in-series': 'This number was not issued by this device. Create the document again.',
  'too-short': 'Use at least {{limit, number}} characters.',
  'too-long': 'Use at most {{limit, number}} characters.',
  'too-small': 'Enter {{limit, number}} or more.',
  'too-large': 'Enter {{limit, number}} or less.',
  'too-precise': 'Use at most {{limit, number}} decimals.',
  'too-many-rows': 'Keep to {{limit, number}} rows.',
  'too-deep': 'The tree may have {{limit, number}} levels. Choose a parent higher up.',
  'missing-link': 'This no longer exists. Choose another.',
  'duplicate-row': 'This row is here twice. Remove one.',
  cycle: 'Nothing can be placed under itself. Choose another parent.',
  'needs-uppercase': 'Add a capital letter.',
  'needs-number': 'Add a digit.',
  'needs-special': 'Add a symbol, such as ! or -.',
  'too-guessable': 'This is too easy to guess. Add a word or two that do not belong together.',
  'same-password': 'Choose a password that differs from the old one.',
  'only-cleared': 'People set this up themselves, in My settings. You can only clear it.',
  'not-a-time-zone': 'Enter a time zone, such as Africa/Douala.',
  'not-https': 'Enter an address that starts with https://.',
  'not-an-address': 'List IP addresses or ranges, such as 192.0.2.7, 10.0.0.0/8.',
  'has-at-sign': 'Leave out the @.',
  'has-separator': 'Leave out commas and semicolons.',
  'reserved-name': 'Names that start with TABLE_ are reserved. Choose another.',
  taken: 'This is already in use. Choose another.',
  'ends-before-start': 'Choose a time after the start.',
  'not-pairable': 'Administrator, All, Guest and Desk User cannot be in a pair. Choose another.',
  'same-role': 'Choose two different roles.',
  'not-submittable': 'These documents are never submitted. Choose another type.',
  'level-zero-only': 'Above level 0 there is only Read and Write. Clear this.',
  'needs-read': 'This needs Read too.',
  'needs-write': 'This needs Write too.',
  'needs-create': 'This needs Create too.',
  'needs-submit': 'This needs Submit too.',
  ...transferMistakes,
} satisfies Record<MistakeCode, string>;
