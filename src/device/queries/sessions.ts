import { textOf } from '../../engine/document.ts';
import type { SessionInfo } from '../api/auth.ts';
import type { Session } from '../session/session.ts';

/** Each device's latest session, this device first. Expiry is judged here, since the copy may be old. */
export async function sessionsOf(
  session: Session,
  user = session.standpoint.identity.user,
  includeAway = false,
): Promise<SessionInfo[]> {
  const now = new Date(session.services.platform.now()).toISOString();
  const docs = await session.workspace.use(async ({ company, access }) =>
    (await company.all('Session')).filter((doc) => doc.user === user && access.can('read', doc)),
  );
  const recency = (doc: (typeof docs)[number]): string =>
    `${+!!doc.isValid} ${textOf(doc, 'lastActive')}`;
  const oldestFirst = docs.toSorted((a, b) => (recency(a) < recency(b) ? -1 : 1));
  return [...new Map(oldestFirst.map((doc) => [doc.enrolment, doc])).values()]
    .filter((doc) => !doc.isDeviceRevoked)
    .toSorted((a, b) => (recency(a) < recency(b) ? 1 : -1))
    .map((doc) => {
      const isCurrent = doc.enrolment === session.admission.enrolment;
      const expiresAt = textOf(doc, 'expiresAt');
      return {
        name: doc.name,
        user,
        device: textOf(doc, 'device'),
        ipAddress: textOf(doc, 'ipAddress'),
        lastActive: textOf(doc, 'lastActive'),
        expiresAt,
        isActive: isCurrent || (!!doc.isValid && (expiresAt ?? now) >= now),
        isLocked: !isCurrent && !!doc.isLocked,
        isCurrent,
      };
    })
    .filter(({ isActive }) => isActive || includeAway)
    .toSorted((a, b) => +b.isCurrent - +a.isCurrent);
}
