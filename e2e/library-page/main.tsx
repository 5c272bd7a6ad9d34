/** What an outside program would write, with the client left on `window` for tests to call. */
import { createRoot } from 'react-dom/client';
import { ForbiddenError, createClient } from '../../src/client/index.ts';
import {
  Can,
  KeywardProvider,
  useAuth,
  usePermissions,
  useRolePermissions,
} from '../../src/react/index.ts';

const client = createClient({
  worker: () =>
    new Worker(new URL('../../workers/access-worker.ts', import.meta.url), { type: 'module' }),
});
Object.assign(window, { client, ForbiddenError });

function Answers() {
  const auth = useAuth();
  const { canRead, isAdmin, hasAnyPermissions } = usePermissions();
  const answers = {
    user: auth.isLoading ? 'loading' : (auth.user ?? 'nobody'),
    error: auth.error ?? '',
    sells: auth.hasAllRoles(['Sales User', 'All']),
    isAdmin,
    readsCustomers: canRead('Customer'),
    readsSuppliers: canRead('Supplier'),
    exports: hasAnyPermissions(['Unknown', 'ACTION_TABLE_ExportData']),
    writesBuea: useRolePermissions('Branch', { docName: 'Buea' }).permissions.write ?? false,
  };
  return Object.entries(answers).map(([name, value]) => (
    <p key={name} data-testid={name}>
      {String(value)}
    </p>
  ));
}

createRoot(document.querySelector('#root')).render(
  <KeywardProvider client={client}>
    <Answers />
    <Can right="write" docType="Branch" docName="Buea" fallback={<p>Buea is closed</p>}>
      <p>Edit Buea</p>
    </Can>
    <Can permission="TABLE_Supplier_READ_SYSTEM">
      <p>Suppliers</p>
    </Can>
  </KeywardProvider>,
);
