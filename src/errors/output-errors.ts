import { type Mistake, describeMistake } from './mistake.ts';

/** Why a document was not printed or mailed, or a report not run. */
export const OUTPUT_ERRORS = {
  'too-many-to-print': ({ limit }: { limit: number }) =>
    `At most ${limit} documents are printed at once.`,
  'email-invalid': ({ mistakes }: { mistakes: readonly Mistake[] }) =>
    `The message cannot be sent: ${mistakes.map(describeMistake).join('; ')}.`,
  'email-needs-account': () => 'A visitor cannot send mail.',
  'email-allowance-spent': ({ limit }: { limit: number }) =>
    `A user may email documents to ${limit} recipients in 24 hours.`,
  'company-email-allowance-spent': ({ limit }: { limit: number }) =>
    `The company may email documents to ${limit} recipients in 24 hours.`,
  'emailed-before-restore': () =>
    'The server took this message before it was restored, so it has probably been sent.',
  'report-invalid': ({ problem }: { problem: string }) => `The report cannot be run: ${problem}`,
  'report-withheld': () => 'The report names something that this user may not see.',
};
