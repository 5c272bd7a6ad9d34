import { createHash } from 'node:crypto';

/** What is stored of a random token. It is too long to guess, so a fast hash is enough. */
export function tokenHash(token: string): string {
  return createHash('sha256').update(token).digest('base64url');
}
