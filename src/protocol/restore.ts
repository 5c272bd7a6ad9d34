import * as z from 'zod/mini';
import { count, uuid } from './scalars.ts';

/** How many there were, and the first of them. */
const some = <Item extends z.ZodMiniType>(item: Item) => z.object({ count, first: z.array(item) });

const person = z.object({ user: z.string(), fullName: z.string() });

/** The access that was live in a backup, and so is live again whatever was revoked since. */
export const restoreNotice = z.object({
  id: uuid,
  takenAt: z.iso.datetime(),
  restoredAt: z.iso.datetime(),
  administrators: some(person),
  users: some(person),
  devices: some(z.extend(person, { device: z.optional(z.string()), lastContact: z.string() })),
  shares: some(
    z.object({
      name: z.string(),
      shareDocType: z.string(),
      shareName: z.string(),
      /** A person's or a team's name. Absent for a share with everyone. */
      holder: z.optional(z.string()),
    }),
  ),
});

export const restoreNoticeReply = z.object({ notice: z.optional(restoreNotice) });
export const confirmRestoreRequest = z.object({ id: uuid });

export type RestoreNotice = z.infer<typeof restoreNotice>;
