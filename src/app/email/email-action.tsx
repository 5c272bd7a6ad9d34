import { Mail } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { EmailPreview, Ref, SheetOptions } from '../../client/index.ts';
import { useClient, useLive } from '../../react/index.ts';
import { FieldFrame, InputField } from '../design/field.tsx';
import type { MoreAction } from '../design/more-menu.tsx';
import { useToast } from '../design/toast.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { FormDialog } from '../form/form-dialog.tsx';
import { useKept } from '../form/use-kept.ts';
import { SheetChoices, firstChoices } from '../print/sheet-choices.tsx';
import { SheetView } from '../print/sheet-view.tsx';
import './email.css';

/** What is not typed yet follows the document. */
interface Draft extends Partial<Record<'to' | 'cc' | 'subject' | 'message', string>> {
  readonly choices: SheetOptions;
}

export function useEmailAction({ doctype, name }: Ref): [MoreAction, dialog: ReactNode] {
  const { t } = useTranslation();
  const [draft, keep] = useKept<Draft>(`email ${doctype} ${name}`);
  return [
    { text: t('email.action'), Icon: Mail, onAction: () => keep({ choices: firstChoices() }) },
    draft && <EmailDialog {...{ doctype, name, draft, keep }} />,
  ];
}

interface EmailDialogProps extends Ref {
  readonly draft: Draft;
  readonly keep: (draft?: Draft) => void;
}

function EmailDialog({ doctype, name, draft, keep }: EmailDialogProps): ReactNode {
  const { t } = useTranslation();
  const client = useClient();
  const toast = useToast();
  const { value: preview, error } = useLive(
    ({ console }) => console.previewEmail({ doctype, name }, draft.choices),
    [doctype, name, draft.choices],
  );
  if (!preview && !error) return undefined;
  const {
    to = preview?.address ?? '',
    cc = '',
    subject = subjectOf(preview),
    message = '',
  } = draft;

  async function send(): Promise<void> {
    const addresses = { to: addressesIn(to), cc: addressesIn(cc) };
    await client.console.email({ doctype, name, ...addresses, subject, message, ...draft.choices });
    toast(t(client.syncStatus$.getValue().offlineSince ? 'email.queuedOffline' : 'email.queued'));
  }
  const typed = (field: 'to' | 'cc' | 'subject' | 'message') => ({
    value: { to, cc, subject, message }[field],
    onChange: (event: { target: { value: string } }) =>
      keep({ ...draft, [field]: event.target.value }),
  });
  const addressInput = { inputMode: 'email', autoCapitalize: 'none', spellCheck: false } as const;

  return (
    <FormDialog
      title={t('email.title', { name })}
      confirm={t('email.send')}
      onConfirm={send}
      onClose={() => keep()}
    >
      {(errorOf) => (
        <>
          <FailureNotice failure={error?.failure} />
          <InputField
            label={t('email.to')}
            description={t('email.toText')}
            error={errorOf('to')}
            isRequired
            {...addressInput}
            {...typed('to')}
          />
          <InputField
            label={t('email.cc')}
            description={preview?.sendsCopy ? t('email.copy') : undefined}
            error={errorOf('cc')}
            {...addressInput}
            {...typed('cc')}
          />
          <InputField
            label={t('email.subject')}
            error={errorOf('subject')}
            isRequired
            {...typed('subject')}
          />
          <FieldFrame
            label={t('email.message')}
            description={t(preview?.signature ? 'email.signed' : 'email.unsigned')}
            error={errorOf('message')}
          >
            {(control) => (
              <textarea className="input" rows={4} {...control} {...typed('message')} />
            )}
          </FieldFrame>
          <SheetChoices
            value={draft.choices}
            hasConfidential={preview?.hasConfidential ?? false}
            onChange={(choices) => keep({ ...draft, choices })}
          />
          {preview && (
            <details className="email-preview">
              <summary>{t('email.preview')}</summary>
              {preview.signature && <p>{preview.signature}</p>}
              <SheetView sheet={preview.sheet} />
            </details>
          )}
        </>
      )}
    </FormDialog>
  );
}

function subjectOf(preview: EmailPreview | undefined): string {
  const { kind, name, mark } = preview?.sheet ?? {};
  return [kind, name, mark && `(${mark})`].filter(Boolean).join(' ');
}

/** Takes a list as people paste it, where an address may follow a name: `Ann <ann@example.com>`. */
function addressesIn(text: string): string[] {
  return text
    .replaceAll(/("[^"]*"|[^,;<>@"]*)\s*<([^<>]*)>/g, ' $2 ')
    .split(/[\s,;]+/)
    .filter(Boolean);
}
