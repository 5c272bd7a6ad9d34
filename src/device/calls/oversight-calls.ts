import type { OversightCalls } from '../api/oversight.ts';
import { exportHoldings } from '../oversight/holdings.ts';
import {
  answer,
  ask,
  incomingRequests,
  ownRequests,
  subjectOf,
  withdraw,
} from '../oversight/requests.ts';
import { securityReview } from '../oversight/security-review.ts';
import type { Session } from '../session/session.ts';
import type { OnDocument } from './older-documents.ts';

export function oversightCalls(session: Session, onDocument: OnDocument): OversightCalls {
  const { workspace, connection } = session;
  return {
    askForAccess: (need, reason) => workspace.use((desk) => ask(desk, need, reason)),
    ownRequests: () => workspace.use(ownRequests),
    withdrawRequest: (name) => workspace.use((desk) => withdraw(desk, name)),
    incomingRequests: () => workspace.use(incomingRequests),
    async answerRequest(name, given) {
      const isShare = given.grant?.offer.kind === 'share';
      const shared = isShare ? await workspace.use((desk) => subjectOf(desk, name)) : undefined;
      return onDocument(shared, (desk) => answer(desk, name, given));
    },
    securityReview: (limits = {}) => workspace.use((desk) => securityReview(desk, limits)),
    applyFix: ({ command }) => workspace.use(async (desk) => void (await desk.run(command))),
    exportHoldings: (request) => workspace.use((desk) => exportHoldings(desk, request)),
    dormantKeys: async () => (await connection.post('dormant-keys', {})).keys,
  };
}
