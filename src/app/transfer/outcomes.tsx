import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { ImportProgress, ImportStatus } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { ChoiceField } from '../design/field.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { PagedEntries } from '../list/paged-entries.tsx';
import { reasonsOf, valuesOf } from './outcome-words.ts';
import { saveFile } from './save-file.ts';

/** What most needs a look comes first. */
const STATUSES: readonly ImportStatus[] = ['refused', 'updated', 'created', 'twin', 'unchanged'];
const REASONS_AT_ONCE = 1_000;

interface OutcomesProps {
  readonly doctype: string;
  readonly counts: ImportProgress['counts'];
  readonly tense: 'will' | 'did';
}

/** Row by row, what a preview found or an import did. */
export function Outcomes({ doctype, counts, tense }: OutcomesProps): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const calls = useClient().console;
  const download = useAttempt();
  const present = STATUSES.filter((each) => counts[each] > 0);
  const [status, setStatus] = useState(present[0] ?? 'created');

  async function saveRefused(): Promise<void> {
    const reasons: string[] = [];
    for (let from = 0; from < counts.refused; from += REASONS_AT_ONCE) {
      const { items } = await calls.importOutcomes('refused', {
        offset: from,
        limit: REASONS_AT_ONCE,
      });
      reasons.push(...items.map((item) => reasonsOf(item, { t, wording }).join(' ')));
    }
    saveFile(await calls.refusedRows(reasons));
  }

  if (present.length === 0) return null;
  return (
    <>
      <ChoiceField
        label={t('transfer.show')}
        value={status}
        choices={present.map((value) => ({
          value,
          text: t(`transfer.${tense}.${value}`, { number: counts[value] }),
        }))}
        onChange={setStatus}
      />
      {status === 'refused' && (
        <div className="panel-head">
          <p className="muted small">{t('transfer.refusedText')}</p>
          <Button
            icon={Download}
            isBusy={download.isBusy}
            onClick={() => download.run(saveRefused)}
          >
            {t('transfer.refusedRows')}
          </Button>
        </div>
      )}
      <FailureNotice failure={download.failure} />
      <PagedEntries
        key={status}
        className="import-outcomes"
        label={t('transfer.outcomes')}
        ask={({ console }, slice) => console.importOutcomes(status, slice)}
      >
        {(item) => (
          <li key={item.line}>
            <span className="muted small">{t('transfer.row', { line: item.line })}</span>
            <div>
              {item.name && <strong>{item.name}</strong>}
              <p>{valuesOf(doctype, item, { t, wording })}</p>
              {reasonsOf(item, { t, wording }).map((reason) => (
                <p key={reason} className="field-error">
                  {reason}
                </p>
              ))}
            </div>
          </li>
        )}
      </PagedEntries>
    </>
  );
}
