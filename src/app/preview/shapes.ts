/** Taken from the calls themselves, which are not public and so export no types. */
import type { Client } from '../../client/index.ts';

type Call = Client['console']['previewChange'];

export type Proposal = Parameters<Call>[0];
export type Preview = NonNullable<Awaited<ReturnType<Call>>>;
export type Effect = Preview['effects'][number];
export type Shift = Effect['shift'];
