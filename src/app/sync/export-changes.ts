import type { Problem } from '../../client/index.ts';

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
  const file = new Blob([JSON.stringify(content, undefined, 2)], { type: 'application/json' });
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = `${changes[0]?.command?.name ?? 'change'}.json`;
  link.click();
  URL.revokeObjectURL(link.href);
}
