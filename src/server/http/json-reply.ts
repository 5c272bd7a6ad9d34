import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { Context } from 'hono';

/** Anything shorter is a few packets either way. */
export const COMPRESSED_FROM = 4_096;

const compressed = promisify(gzip);

/** Compresses it whole, which costs much less than the middleware's streams. */
export async function jsonReply(context: Context, value: unknown): Promise<Response> {
  const plain = Buffer.from(JSON.stringify(value));
  const takesGzip = /\bgzip *(,|$)/.test(context.req.header('accept-encoding') ?? '');
  const isCompressed = takesGzip && plain.length >= COMPRESSED_FROM;
  const body = isCompressed ? await compressed(plain, { level: 3, chunkSize: 262_144 }) : plain;
  return context.body(body, 200, {
    'Content-Type': 'application/json',
    'Content-Length': String(body.length),
    ...(isCompressed && { 'Content-Encoding': 'gzip', Vary: 'Accept-Encoding' }),
  });
}
