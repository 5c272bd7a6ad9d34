import { Share2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { OpenDocument } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Dialog } from '../design/dialog.tsx';
import { useToast } from '../design/toast.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { useKept } from '../form/use-kept.ts';
import { BulkAction } from '../list/bulk-action.tsx';
import type { Selection } from '../list/list-tailoring.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { BLANK_OFFER, type Offer, ShareFields, fieldOf, share } from './share-fields.tsx';
import { ShareList } from './share-list.tsx';

export function ShareAction({ opened, title }: { opened: OpenDocument; title: string }): ReactNode {
  const { doc, rights } = opened;
  const { t } = useTranslation();
  const client = useClient();
  const toast = useToast();
  const { run, clear, failure, isBusy } = useAttempt();
  const [offer, keep] = useKept<Offer>(`share ${doc.doctype} ${doc.name}`);
  const close = (): void => {
    clear();
    keep();
  };

  return (
    <>
      <Button icon={Share2} onClick={() => keep(BLANK_OFFER)}>
        <span className="action-label">{t('share.action')}</span>
      </Button>
      {offer && (
        <Dialog title={t('share.title', { title })} onClose={close}>
          <form
            className="stack"
            onSubmit={(event) => {
              event.preventDefault();
              run(async () => {
                await share(client, doc, offer);
                keep(BLANK_OFFER);
                toast(t('share.done'));
              });
            }}
          >
            <ShareFields
              {...{ offer, failure }}
              held={rights}
              onChange={(changes) => {
                clear();
                keep({ ...offer, ...changes });
              }}
            />
            {!fieldOf(failure) && <FailureNotice failure={failure} />}
            <div className="dialog-actions">
              <Button type="submit" variant="primary" isBusy={isBusy}>
                {t('share.add')}
              </Button>
            </div>
          </form>
          <section className="share-list stack">
            <h3>{t('share.existing')}</h3>
            <ShareList where={{ shareDocType: doc.doctype, shareName: doc.name }} />
          </section>
        </Dialog>
      )}
    </>
  );
}

export function ShareSelection(selection: Selection): ReactNode {
  const { t } = useTranslation();
  const client = useClient();
  const held = useWorkspace().doctypes.get(selection.doctype)?.rights ?? [];
  return (
    <BulkAction
      id="share"
      selection={selection}
      icon={Share2}
      action={t('share.action')}
      initial={BLANK_OFFER}
      each={(ref, offer) => share(client, ref, offer)}
    >
      {(offer, onChange, failure) => <ShareFields {...{ offer, held, failure, onChange }} />}
    </BulkAction>
  );
}
