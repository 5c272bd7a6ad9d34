import { createContext, use } from 'react';
import type { DoctypeInfo, Identity } from '../../client/index.ts';
import type { LeftList } from '../list/list-address.ts';

/** What every screen of an unlocked session knows. It is dropped on lock. */
export interface WorkspaceValue {
  readonly identity: Identity;
  readonly doctypes: ReadonlyMap<string, DoctypeInfo>;
  /** How each list was left, for the way back from one of its documents. */
  readonly listViews: Map<string, LeftList>;
}

export const WorkspaceContext = createContext<WorkspaceValue | undefined>(undefined);

export function useWorkspace(): WorkspaceValue {
  const workspace = use(WorkspaceContext);
  if (!workspace) throw new Error('This screen needs an unlocked workspace above it.');
  return workspace;
}
