import { createContext, use } from 'react';
import type { DoctypeInfo, Identity, ListQuery } from '../../client/index.ts';

export type ListView = Pick<ListQuery, 'search' | 'sort' | 'offset'>;

/** What every screen of an unlocked session knows. It is dropped on lock. */
export interface WorkspaceValue {
  readonly identity: Identity;
  readonly doctypes: ReadonlyMap<string, DoctypeInfo>;
  /** How each list was left. A search is not put in the address, which a locked screen still shows. */
  readonly listViews: Map<string, ListView>;
}

export const WorkspaceContext = createContext<WorkspaceValue | undefined>(undefined);

export function useWorkspace(): WorkspaceValue {
  const workspace = use(WorkspaceContext);
  if (!workspace) throw new Error('This screen needs an unlocked workspace above it.');
  return workspace;
}
