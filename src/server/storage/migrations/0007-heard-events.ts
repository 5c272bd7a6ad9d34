import type { Schema } from './schema.ts';

export async function heardEvents({ table }: Schema): Promise<void> {
  await table('heard_events', { enrolment: 'text', id: 'text' }, { primary: ['enrolment', 'id'] });
}
