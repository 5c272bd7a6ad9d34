import * as z from 'zod/mini';

/** Text that either database can look up: PostgreSQL has no NUL, and UTF-8 no half characters. */
export const line = (limit: number) =>
  z.string().check(
    z.maxLength(limit),
    z.refine((text) => !text.includes('\0') && text.isWellFormed(), 'Invalid character'),
  );

export const name = line(1_000);
export const count = z.int().check(z.minimum(0));
export const uuid = z.uuid();
export const sealed = z.string();
export const values = z.record(z.string(), z.unknown());
export const ref = { doctype: name, name };

/** Enough of a check for what only the server writes. */
export const hasText = (key: string) => (value: unknown) =>
  typeof value === 'object' && value !== null && typeof Reflect.get(value, key) === 'string';
