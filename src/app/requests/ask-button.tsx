import { Link } from '@tanstack/react-router';
import { Clock, Hand } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Failure, Need } from '../../client/index.ts';
import { useClient, useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { InputField } from '../design/field.tsx';
import { useToast } from '../design/toast.tsx';
import { FormDialog } from '../form/form-dialog.tsx';
import { GUEST } from '../ways-in/paths.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { isSameNeed, needOf } from './need-of.ts';
import { useNeedWords } from './use-need-words.ts';
import './requests.css';

interface AskProps {
  readonly need: Need;
  /** The document's title, where the user can see it. */
  readonly title?: string;
  readonly variant?: 'primary' | 'plain';
}

/** Nothing for a visitor, who has no account to give access to, or for an Administrator. */
export function AskButton(props: AskProps): ReactNode {
  const { identity } = useWorkspace();
  const isBeyondAsking = identity.user === GUEST || identity.roles.includes('Administrator');
  return !isBeyondAsking && props.need.docType !== 'AccessRequest' && <Asking {...props} />;
}

function Asking({ need, title, variant }: AskProps): ReactNode {
  const { t } = useTranslation();
  const [isOpen, setOpen] = useState(false);
  const { value: requests } = useLive((client) => client.console.ownRequests(), []);
  const isAsked = requests?.some((each) => each.status === 'Open' && isSameNeed(each.need, need));
  return (
    // React brings a dialog's events to whatever form the button stands in.
    <span
      className="asking"
      onSubmit={(event) => event.stopPropagation()}
      onInput={(event) => event.stopPropagation()}
    >
      {isAsked ? (
        <Link to="/access-requests" className="button plain">
          <Clock />
          {t('requests.asked')}
        </Link>
      ) : (
        <Button variant={variant} icon={Hand} onClick={() => setOpen(true)}>
          {t('requests.ask')}
        </Button>
      )}
      {isOpen && <AskDialog {...{ need, title }} onClose={() => setOpen(false)} />}
    </span>
  );
}

function AskDialog({ need, title, onClose }: AskProps & { onClose: () => void }): ReactNode {
  const { t } = useTranslation();
  const client = useClient();
  const toast = useToast();
  const words = useNeedWords();
  const [reason, setReason] = useState('');
  const send = async (): Promise<void> => {
    await client.console.askForAccess(need, reason);
    toast(t('requests.sent'));
  };
  return (
    <FormDialog
      title={t('requests.ask')}
      confirm={t('requests.send')}
      onConfirm={send}
      onClose={onClose}
    >
      {(errorOf) => (
        <>
          <div className="request-words">
            <strong>{words(need, title)}</strong>
            <p className="muted">{t('requests.askText')}</p>
          </div>
          <InputField
            label={t('requests.reason')}
            value={reason}
            error={errorOf('reason')}
            onChange={(event) => setReason(event.target.value)}
          />
        </>
      )}
    </FormDialog>
  );
}

export function AskAfter({ failure }: { failure: Failure }): ReactNode {
  const need = needOf(failure);
  return need && <AskButton need={need} />;
}
