import type { SaveRequest } from 'keyward/client';
import { Can, useClient, useLive, useSyncStatus } from 'keyward/react';
import { type SubmitEvent, useState } from 'react';

const doctype = 'Repair';

export function Repairs() {
  const { documents, authService } = useClient();
  const { waiting, needsYou } = useSyncStatus();
  const { value: list } = useLive(() => documents.list({ doctype }), []);
  const [refusal, setRefusal] = useState<string>();

  const save = (request: SaveRequest, onSaved?: () => void) => {
    setRefusal(undefined);
    documents.save(request).then(onSaved, (error: Error) => setRefusal(error.message));
  };
  const add = (event: SubmitEvent<HTMLFormElement>) => {
    event.preventDefault();
    const form = event.currentTarget;
    save({ doctype, values: { fault: new FormData(form).get('fault') } }, () => form.reset());
  };

  return (
    <>
      <header>
        <h1>Repairs</h1>
        <output>
          {waiting} waiting, {needsYou} refused
        </output>
        <button onClick={() => authService.lock()}>Lock</button>
      </header>
      <Can right="create" docType={doctype}>
        <form onSubmit={add}>
          <input name="fault" aria-label="Fault" placeholder="What is wrong?" />
          <button>Add</button>
        </form>
      </Can>
      {refusal && <p role="alert">{refusal}</p>}
      <ul>
        {list?.rows.map(({ doc }) => (
          <li key={doc.name}>
            {String(doc.fault)}
            {/* A field that the user may not read is not on the device at all. */}
            {doc.cost ? ` (cost ${doc.cost})` : ''}
            {doc.isDone ? (
              <span>Done</span>
            ) : (
              <Can right="write" docType={doctype} docName={doc.name}>
                <button onClick={() => save({ doctype, original: doc, values: { isDone: true } })}>
                  Close
                </button>
              </Can>
            )}
          </li>
        ))}
      </ul>
    </>
  );
}
