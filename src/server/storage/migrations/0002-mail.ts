import type { Schema } from './schema.ts';

export async function mail({ table }: Schema): Promise<void> {
  await table(
    'mail',
    {
      id: 'text',
      kind: 'text',
      recipient: 'text',
      content: 'text?',
      status: 'text',
      attempts: 'whole',
      queued_at: 'text',
      due_at: 'text',
      give_up_at: 'text',
      error: 'text?',
    },
    { primary: ['id'], indexes: [['status', 'due_at'], ['recipient']] },
  );
  await table(
    'mailed_links',
    { token_hash: 'text', purpose: 'text', address: 'text', basis: 'text', expires_at: 'text' },
    { primary: ['token_hash'], indexes: [['address']] },
  );
}
