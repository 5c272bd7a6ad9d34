import { fail } from '../../errors/failure.ts';
import type { FrappeCalls } from '../api/frappe.ts';
import type { Session } from '../session/session.ts';
import type { FrappeImport } from '../transfer/frappe-import.ts';

const runs = new WeakMap<Session, { id: string; run: Promise<FrappeImport> }>();

export function frappeCalls(session: Session): FrappeCalls {
  return {
    async startFrappeImport(request) {
      const id = crypto.randomUUID();
      const loading = import('../transfer/frappe-import.ts');
      const run = loading.then(({ FrappeImport }) => FrappeImport.start(session, request));
      runs.set(session, { id, run });
      await run;
      return id;
    },
    async continueFrappeImport(id) {
      const current = runs.get(session);
      if (current?.id !== id) fail('import-closed');
      const progress = await (await current.run).step();
      if (progress.report && runs.get(session) === current) runs.delete(session);
      return progress;
    },
  };
}
