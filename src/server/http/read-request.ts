import type * as z from 'zod/mini';
import { en } from 'zod/locales';
import { config } from 'zod/mini';
import { LIMITS } from '../../commands/limits.ts';
import { causeOf, fail } from '../../errors/failure.ts';
import { problemIn } from '../../protocol/problem-in.ts';

config(en());

/** The body as JSON that fits a schema. An empty body is an empty object. */
export async function readRequest<Value>(request: Request, schema: z.ZodMiniType<Value>) {
  const parsed = schema.safeParse(parseJson(await readBytes(request)));
  return parsed.success
    ? parsed.data
    : fail('malformed-request', { problem: problemIn(parsed.error) });
}

async function readBytes(request: Request): Promise<Buffer> {
  const { headers } = request;
  const limit = LIMITS.requestBytes;
  if (Number(headers.get('content-length')) > limit) fail('request-too-large', { limit });
  const chunks: Uint8Array[] = [];
  let length = 0;
  try {
    // Node holds a sender to the length that it declares, and a stream costs more than most requests.
    const body = headers.has('content-length')
      ? [new Uint8Array(await request.arrayBuffer())]
      : request.body?.values({ preventCancel: true });
    for await (const chunk of body ?? []) {
      length += chunk.length;
      if (length > limit) break;
      chunks.push(chunk);
    }
  } catch {
    // On a network that comes and goes, this is no fault of the server's.
    fail('malformed-request', { problem: 'it was cut off.' });
  }
  if (length > limit) fail('request-too-large', { limit });
  return Buffer.concat(chunks);
}

function parseJson(bytes: Buffer): unknown {
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    if (depthOf(text) > LIMITS.jsonDepth)
      throw new Error(`it nests deeper than ${LIMITS.jsonDepth}`);
    return text === '' ? {} : JSON.parse(text);
  } catch (error) {
    // V8 quotes the text around a syntax error, which may be a password.
    const cause = error instanceof SyntaxError ? 'it is not valid JSON' : causeOf(error);
    return fail('malformed-request', { problem: `${cause}.` });
  }
}

function depthOf(json: string): number {
  let [depth, deepest, inString] = [0, 0, false];
  for (let index = 0; index < json.length; index++) {
    const character = json[index];
    if (character === '"') inString = !inString;
    else if (inString) index += character === '\\' ? 1 : 0;
    else if (character === '{' || character === '[') deepest = Math.max(deepest, ++depth);
    else if (character === '}' || character === ']') depth--;
  }
  return deepest;
}
