import type { Schema } from './schema.ts';

export async function waysIn({ table }: Schema): Promise<void> {
  await table(
    'api_keys',
    {
      id: 'text',
      user_name: 'text',
      secret_hash: 'text',
      label: 'text?',
      created_at: 'text',
      created_by: 'text',
      last_used_at: 'text?',
    },
    { primary: ['id'], indexes: [['user_name']] },
  );
  await table(
    'provider_flows',
    {
      token_hash: 'text',
      provider: 'text',
      checks: 'text?',
      user_name: 'text?',
      expires_at: 'text',
    },
    { primary: ['token_hash'], indexes: [['expires_at']] },
  );
  await table(
    'provider_subjects',
    { user_name: 'text', provider: 'text', subject: 'text' },
    { primary: ['user_name', 'provider'] },
  );
}
