import { createHash } from 'node:crypto';

/** How a random token is stored, so that reading the database does not yield it. */
export function fingerprint(token: string): string {
  return createHash('sha256').update(token).digest('base64url');
}
