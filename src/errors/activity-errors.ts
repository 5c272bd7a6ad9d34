/** Why a comment, or a look at the audit trail, is refused. */
export const ACTIVITY_ERRORS = {
  'comment-empty': () => 'A comment needs some text.',
  'comment-too-long': (d: { limit: number }) => `A comment holds at most ${d.limit} characters.`,
  'too-many-mentions': (d: { limit: number }) => `A comment mentions at most ${d.limit} people.`,
  'comment-not-own': () => 'Only its writer or an Administrator removes a comment.',
  'takes-no-comments': (d: { doctype: string }) => `This ${d.doctype} takes no comments.`,
  'trail-closed': () => 'None of your roles opens the audit trail.',
  'trail-export-closed': () => 'None of your roles has ACTION_TABLE_ExportData.',
};
