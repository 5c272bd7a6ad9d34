import type { Problem } from '../../client/index.ts';
import { saveFile } from '../transfer/save-file.ts';

/** Saves unapplied changes as a JSON file, so that they can be kept or typed in elsewhere. */
export function exportChanges(changes: readonly Problem[]): void {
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
