import type { Schema } from './schema.ts';

export async function resentWork({ addColumn, table }: Schema): Promise<void> {
  await addColumn('outcomes', 'receipt', 'text?');
  await addColumn('changes', 'former', 'whole?');
  await table(
    'deferred',
    { enrolment: 'text', id: 'text', position: 'whole', receipt: 'text?', secrets: 'text?' },
    { primary: ['enrolment', 'id'] },
  );
}
