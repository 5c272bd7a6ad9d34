export const frappe = {
  title: 'Import from Frappe',
  choose: 'Choose fixture files',
  chooseText:
    'Or drop them here. The JSON files of Role, Custom DocPerm, User, User Permission and DocShare, all at once.',
  others: 'Choose other files',
  checking: 'Checking',
  importing: 'Importing',
  previewText: 'Nothing is saved yet.',
  import: 'Import',
  done: 'Imported. New users have no password yet: set one, or let them ask for a link.',
  doneWithRefusals: 'Imported, except what is marked as refused and whatever needed it.',
  toUsers: 'Go to Users',
  place: 'Line {{line}}, column {{column}}',
  faults: {
    size: 'The file is too large. Split it.',
    encoding: 'This is not readable text. Save the file as UTF-8.',
    syntax: 'This is not valid JSON, or a key is given twice.',
    value: 'This value is missing, has the wrong form, or contradicts another.',
  },
  status: {
    created: 'New',
    updated: 'Changed',
    unchanged: 'Unchanged',
    refused: 'Refused',
  },
  counted: '{{status}}: {{number, number}}',
  disabled: 'Disabled',
  noRoles: 'No roles',
  rightsOn: 'Rights on {{doctypes}}',
  noRights: 'No rights',
  everyone: 'Everyone',
  consents: {
    'no-restrictions': 'Nobody has a User Permission in Frappe',
    'no-restrictionsText':
      'The files hold none. Users who stay disabled until you add that file or tick this: {{number, number}}.',
    'own-documents': 'Let restricted users keep their own documents',
    'own-documentsText':
      'An owner’s rule always does so here; in Frappe, only if no other rule gives the same right. Users who stay disabled until you tick this: {{number, number}}.',
  },
  notesTitle: 'Not carried over',
  notesText: 'Each of these leaves less access than in Frappe, or needs your attention.',
  notes: {
    'needs-other-right':
      '{{subject}} loses {{rights}} on {{doctype}}: that needs another right, which the role lacks.',
    'not-importable':
      '{{subject}} loses {{rights}} on {{doctype}}: nothing shows that Frappe allowed importing it.',
    'retired-right': '{{subject}} loses {{rights}} on {{doctype}}: Frappe has retired that right.',
    'unusable-rule':
      '{{subject}} loses {{rights}} on {{doctype}}: that role name or level cannot be used here.',
    'other-records': 'Records of {{subject}} are not imported.',
    'no-custom-rules':
      'The files hold no Custom DocPerm, so roles keep the rights that they have here. If you changed rights in Frappe, add that file.',
    'rules-without-doctype':
      'The rules on {{subject}} are left out: it is not one of this company’s own document types.',
    'role-name': 'The role {{subject}} is left out: a role cannot have that name.',
    'role-withheld':
      '{{subject}} does not get {{detail}}: here that role is disabled, or manages Keyward itself.',
    'role-for-desk':
      '{{subject}} does not get {{detail}}: that role has desk access, and they are not a System User.',
    'user-name': '{{subject}} is left out: that is not an email address.',
    'user-kept': '{{subject}} already has an account here, which keeps its roles and profile.',
    'held-for-restriction':
      '{{subject}} is disabled, because a restriction of theirs cannot be carried over.',
    'held-for-limits':
      '{{subject}} is disabled, because their sign-in hours or addresses cannot be carried over.',
    'held-for-consent': '{{subject}} is disabled, because a box in the preview is not ticked.',
    'restriction-lost':
      '{{subject}} cannot be restricted to {{doctype}} {{detail}}: it is missing here, has nothing to check, or clashes with another restriction.',
    'restriction-without-user':
      'The restrictions of {{subject}} are left out: there is no such user.',
    'share-lost':
      'A share of {{doctype}} {{subject}} is left out: the document or the user is missing, or it does not give read.',
    'share-narrowed': 'A share of {{doctype}} {{subject}} loses Submit, which needs Write here.',
  },
};
