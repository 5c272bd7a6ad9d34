import { useLocation, useNavigate, useParams } from '@tanstack/react-router';
import { isCommand, useShortcut } from '../design/use-shortcut.ts';
import { canAdd } from '../list/can-add.ts';
import { listAt, toNew } from '../routing/places.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';

/**
 * A new document of the doctype on screen. A browser tab keeps Ctrl+N, so Alt+N does the same.
 * Not a hook of the shell: if that followed the address, each redirect below it would start anew for ever.
 */
export function NewShortcut(): undefined {
  const navigate = useNavigate();
  const { pathname } = useLocation();
  const { doctype: named } = useParams({ strict: false });
  const doctype = useWorkspace().doctypes.get(named ?? listAt(pathname) ?? '');
  const addable = doctype && canAdd(doctype) ? doctype.name : undefined;
  useShortcut(
    (event) => addable !== undefined && (isCommand(event, 'n') || isAltN(event)),
    () => addable && void navigate(toNew(addable)),
  );
}

function isAltN({ altKey, ctrlKey, code, key, target }: KeyboardEvent): boolean {
  // On a Mac, Option+N starts an ñ.
  const isTyping = key === 'Dead' && target instanceof Element && target.matches('input, textarea');
  return altKey && !ctrlKey && code === 'KeyN' && !isTyping;
}
