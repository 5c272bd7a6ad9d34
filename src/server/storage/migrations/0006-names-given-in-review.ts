import type { Schema } from './schema.ts';

export async function namesGivenInReview({ table }: Schema): Promise<void> {
  await table(
    'given_names',
    {
      enrolment: 'text',
      id: 'text',
      doctype: 'text',
      name: 'text',
      given: 'text',
      position: 'whole',
    },
    { primary: ['enrolment', 'id', 'doctype', 'name'] },
  );
}
