export const transferErrors = {
  'file-too-large': 'This file is over the limit of {{limit}} MB. Split it into smaller files.',
  'file-unzips-too-large':
    'This workbook holds more than {{limit}} MB once unzipped. Split it, or save it as CSV.',
  'file-too-many-rows':
    'This file has more than {{limit, number}} rows. Split it into smaller files.',
  'file-too-many-columns':
    'This file has more than {{limit}} columns. Delete those that you do not need.',
  'file-empty': 'This file has no rows. Fill it in, or choose another.',
  'file-unreadable':
    'This is not a CSV, JSON or Excel (.xlsx) file, or it is damaged. Save it again as CSV UTF-8 or as .xlsx.',
  'file-mixed-encodings':
    'Line {{line}} has a character that is not stored as UTF-8, as the others are. Type it again, and save the file as UTF-8.',
  'file-old-workbook':
    'This workbook is in the old .xls format, or has a password. Save it as .xlsx with no password.',
  'file-broken-quotes':
    'A quotation mark in line {{line}} is not closed properly. Correct it, or save the file again from a spreadsheet.',
  'file-bad-json':
    'The JSON cannot be read at line {{line}}, column {{column}}. Look there for a slip in its punctuation, a key given twice, or more than 32 levels of nesting.',
  'file-not-records':
    'The JSON must be a list of objects, one for each document. See the template.',
  'import-closed': 'The file is no longer open. Choose it again.',
  'import-undecided': 'Answer the questions about the file, and match at least one column.',
  'cell-too-long':
    '{{field}} of {{name}} is too long for an Excel cell. Leave that column out, or export as CSV or JSON.',
};

export const transferMistakes = {
  'ambiguous-link': '{{limit}} documents go by this name. Give the number of the one you mean.',
  'unknown-number':
    'You can see no document with this number. Empty the cell to make a new document.',
  'number-not-held':
    'No document on this device has this number. If it is an older one, open it from its list, then import again.',
  'repeated-name': 'Row {{limit}} has this too, with other values. Keep one of the two.',
  'extra-cells':
    'This row has more cells than there are headings. Put quotation marks around text that holds the separator.',
  'totals-row': 'This row only adds up those above it.',
  'failed-formula': 'This cell holds a formula that failed. Correct it in the spreadsheet.',
  rounded: 'This number has too many digits to be exact. Write it as text.',
};
