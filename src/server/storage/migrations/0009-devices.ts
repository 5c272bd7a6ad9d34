import type { Schema } from './schema.ts';

export async function devices({ db, table, addColumn }: Schema): Promise<void> {
  await table(
    'devices',
    {
      id: 'text',
      browser: 'text?',
      app_version: 'text?',
      last_contact: 'text',
      described_at: 'text?',
    },
    { primary: ['id'], indexes: [['described_at']] },
  );
  await addColumn('enrolments', 'vault', 'text?');
  await addColumn('enrolments', 'confirmed_at', 'text?');
  await addColumn('enrolments', 'allowance', 'whole?');
  await addColumn('enrolments', 'awaited', 'whole?');
  await addColumn('enrolments', 'holdings', 'text?');
  await db.schema.createIndex('enrolments_by_device').on('enrolments').column('device').execute();
}
