import type { Schema } from './schema.ts';

export async function signIn({ table }: Schema): Promise<void> {
  await table(
    'challenges',
    { token_hash: 'text', user_name: 'text', content: 'text', expires_at: 'text' },
    { primary: ['token_hash'], indexes: [['user_name']] },
  );
  await table(
    'passkeys',
    {
      id: 'text',
      user_name: 'text',
      name: 'text',
      public_key: 'text',
      counter: 'whole',
      transports: 'text',
      built_into: 'text?',
      enrolments: 'text',
      created_at: 'text',
      last_used_at: 'text?',
    },
    { primary: ['id'], indexes: [['user_name']] },
  );
}
