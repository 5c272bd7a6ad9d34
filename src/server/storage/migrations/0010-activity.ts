import type { Schema } from './schema.ts';

export async function activity({ db, table, addColumn }: Schema): Promise<void> {
  const ref = { doctype: 'text', name: 'text' } as const;
  await addColumn('documents', 'activity', 'text?');
  await table(
    'activity',
    {
      position: 'whole',
      ...ref,
      list: 'text',
      user_name: 'text',
      comment_id: 'text?',
      entry: 'text',
    },
    { primary: ['position'], indexes: [['doctype', 'name', 'list', 'position'], ['user_name']] },
  );
  await table(
    'notices',
    { user_name: 'text', position: 'whole', kind: 'text' },
    { primary: ['user_name', 'position'] },
  );
  await table('vacated_names', { ...ref, audit_seq: 'whole' }, { primary: ['doctype', 'name'] });
  for (const column of ['user_name', 'action', 'at']) {
    await db.schema
      .createIndex(`audit_by_${column}`)
      .on('audit')
      .columns([column, 'seq'])
      .execute();
  }
}
