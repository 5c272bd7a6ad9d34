import * as z from 'zod/mini';
import type { Advice } from '../commands/requests/advice.ts';
import type { Document } from '../engine/document.ts';
import { name } from './scalars.ts';
import { apiKeyInfo } from './ways-in.ts';

/** An open request that this user could grant, with what the server found that they can do. */
export interface Incoming {
  /** Its `docName` is the document's present name, if the user can read that document. */
  readonly request: Document;
  readonly advice: Advice;
}

const shape = z.object({
  request: z.object({ name: z.string() }),
  advice: z.object({ offers: z.array(z.unknown()) }),
});

export const incoming = z.custom<Incoming>((value) => shape.safeParse(value).success);

const dormantKey = z.extend(apiKeyInfo, { user: name });

export type DormantKey = z.infer<typeof dormantKey>;

export const OVERSIGHT_ROUTES = {
  'dormant-keys': { request: z.object({}), reply: z.object({ keys: z.array(dormantKey) }) },
};
