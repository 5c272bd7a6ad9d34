import type { ReactNode } from 'react';
import type { PermissionOptions, Right } from '../client/index.ts';
import { useLive } from './use-live.ts';

export type CanProps = (
  | ({ readonly right: Right; readonly docType: string } & Pick<
      PermissionOptions,
      'docName' | 'doc'
    >)
  | { readonly permission: string }
) & {
  readonly children: ReactNode;
  /** Shown for a no. Until there is an answer, nothing is. */
  readonly fallback?: ReactNode;
};

/** Shows its children for as long as the user has a right, or a named permission. */
export function Can({ children, fallback, ...asked }: CanProps): ReactNode {
  const { value, isLoading } = useLive(
    ({ permissionManager }) =>
      'permission' in asked
        ? permissionManager.hasAllPermissions([asked.permission])
        : permissionManager.hasPermission(asked.docType, asked.right, asked),
    [asked],
  );
  if (isLoading) return null;
  return value ? children : fallback;
}
