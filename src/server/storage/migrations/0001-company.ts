import type { Schema } from './schema.ts';

const ref = { doctype: 'text', name: 'text' } as const;
const byRef = ['doctype', 'name'];

export async function company({ db, table }: Schema): Promise<void> {
  await table('meta', { key: 'text', value: 'text' }, { primary: ['key'] });
  await table(
    'head',
    { position: 'whole', mark: 'text', audit_seq: 'whole', audit_hash: 'text' },
    {},
  );
  await db
    .insertInto('head')
    .values({ position: 0, mark: '', audit_seq: 0, audit_hash: '' })
    .execute();
  await table(
    'documents',
    { ...ref, version: 'whole', docstatus: 'whole', data: 'text' },
    {
      primary: byRef,
      indexes: [
        [...byRef, 'version', 'docstatus'],
        ['doctype', 'version', 'docstatus'],
      ],
    },
  );
  await table(
    'links',
    { to_doctype: 'text', to_name: 'text', ...ref },
    { primary: ['to_doctype', 'to_name', ...byRef] },
  );
  await table(
    'changes',
    { position: 'whole', mark: 'text', ...ref, origin: 'text', before: 'text?' },
    { primary: ['position'], indexes: [[...byRef, 'position']] },
  );
  await table(
    'former_names',
    { ...ref, renamed_to: 'text?', position: 'whole' },
    { primary: byRef },
  );
  await table(
    'secrets',
    { ...ref, field: 'text', value: 'text' },
    { primary: [...byRef, 'field'] },
  );
  await table(
    'enrolments',
    {
      id: 'text',
      user_name: 'text',
      device: 'text',
      series_part: 'text',
      standing: 'text',
      received: 'whole',
      enrolled_at: 'text',
      last_contact: 'text',
    },
    { primary: ['id'], indexes: [['user_name'], ['series_part']] },
  );
  await table(
    'sessions',
    {
      id: 'text',
      enrolment: 'text',
      state: 'text',
      token_hash: 'text?',
      lock_order: 'text?',
      renewed_at: 'text',
    },
    { primary: ['id'], indexes: [['token_hash'], ['enrolment'], ['state', 'renewed_at']] },
  );
  await table(
    'outcomes',
    {
      enrolment: 'text',
      id: 'text',
      seq: 'whole',
      status: 'text',
      at: 'text',
      entry: 'text?',
      error: 'text?',
    },
    { primary: ['enrolment', 'id'], indexes: [['status', 'enrolment']] },
  );
  await table(
    'failures',
    { login: 'text', count: 'whole', last_at: 'text' },
    { primary: ['login'] },
  );
  await table(
    'audit',
    {
      seq: 'whole',
      at: 'text',
      action: 'text',
      user_name: 'text?',
      doctype: 'text?',
      name: 'text?',
      entry: 'text',
      hash: 'text',
    },
    { primary: ['seq'], indexes: [byRef] },
  );
}
