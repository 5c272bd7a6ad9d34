import type { Client, Problem } from '../../client/index.ts';
import { saveFile } from '../transfer/save-file.ts';

/** Saves unapplied changes as a JSON file, so that they can be kept or typed in elsewhere. */
export async function exportChanges(client: Client, changes: readonly Problem[]): Promise<void> {
  // This is the way out for work on a device whose disk is full, so it does not depend on a write.
  await client.console.noteChangesExported(changes.length).catch(() => undefined);
  const content = changes.map(({ id, at, status, command, error, dependsOn }) => ({
    id,
    savedAt: at,
    status,
    reason: error && { code: error.code, message: error.message },
    dependsOn,
    command,
  }));
  saveFile({
    name: `${changes[0]?.command?.name ?? 'change'}.json`,
    type: 'application/json',
    bytes: JSON.stringify(content, undefined, 2),
  });
}
