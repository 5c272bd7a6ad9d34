import type { Schema } from './schema.ts';

export async function mailSenders({ addColumn }: Schema): Promise<void> {
  await addColumn('mail', 'sender', 'text?');
}
