/** Why a file cannot be imported, or an export cannot be made. */
export const TRANSFER_ERRORS = {
  'file-too-large': (d: { limit: number }) => `The file is over the limit of ${d.limit} MB.`,
  'file-unzips-too-large': (d: { limit: number }) =>
    `The workbook is over the limit of ${d.limit} MB once it is unzipped.`,
  'file-too-many-rows': (d: { limit: number }) => `The file has more than ${d.limit} rows.`,
  'file-too-many-columns': (d: { limit: number }) => `The file has more than ${d.limit} columns.`,
  'file-empty': () => 'The file has no rows.',
  'file-unreadable': () => 'The file is not CSV, JSON or an xlsx workbook, or it is damaged.',
  'file-mixed-encodings': (d: { line: number }) =>
    `Line ${d.line} is not UTF-8, as the rest of the file is.`,
  'file-old-workbook': () => 'The workbook is in the old xls format, or has a password.',
  'file-broken-quotes': (d: { line: number }) =>
    `A quotation mark in line ${d.line} is not closed properly.`,
  'file-bad-json': (d: { line: number; column: number; cause: string }) =>
    `Line ${d.line}, column ${d.column}: ${d.cause}`,
  'file-not-records': () => 'The JSON must be a list of objects, one for each document.',
  'import-closed': () => 'No file is open for import.',
  'import-undecided': () => 'A question about the file is unanswered, or no column is matched.',
  'cell-too-long': (d: { doctype: string; field: string; name: string }) =>
    `${d.field} of ${d.doctype} ${d.name} is longer than a spreadsheet cell can hold.`,
};
