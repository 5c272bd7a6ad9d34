import { useNavigate } from '@tanstack/react-router';
import { ScanSearch, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { DoctypeInfo, OpenDocument, Seen } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Dialog, DialogActions } from '../design/dialog.tsx';
import { InputField } from '../design/field.tsx';
import { MoreMenu } from '../design/more-menu.tsx';
import { useToast } from '../design/toast.tsx';
import { useEmailAction } from '../email/email-action.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { PrintLink } from '../print/print-link.tsx';
import { toDocument, toList } from '../routing/places.ts';
import { ShareAction } from '../share/share-dialog.tsx';
import { tailoringOf } from '../tailored/forms.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { useRenameAction } from './rename-action.tsx';

type Action = 'submit' | 'cancel' | 'amend' | 'delete';

interface DocumentActionsProps {
  readonly doctype: DoctypeInfo;
  readonly opened: OpenDocument;
  readonly title: string;
}

/** What the user's rights and the document's status allow besides saving. */
export function DocumentActions({ doctype, opened, title }: DocumentActionsProps): ReactNode {
  const { t } = useTranslation();
  const { identity } = useWorkspace();
  const [asked, setAsked] = useState<{ action: Action; seen: Seen }>();
  const { rights, doc } = opened;
  const { docstatus = 0, name, version } = doc;
  const navigate = useNavigate();
  const [email, emailDialog] = useEmailAction({ doctype: doctype.name, name });
  const [rename, renameDialog] = useRenameAction({ doctype: doctype.name, name });
  const isOffered: Record<Action, boolean> = {
    delete: docstatus !== 1 && !doctype.isSingle,
    submit: docstatus === 0 && rights.includes('write') && !opened.needsSecondPerson,
    cancel: docstatus === 1 && rights.includes('write'),
    amend: docstatus === 2 && !doc.isAmended && doctype.rights.includes('create'),
  };
  // The version is taken now: a change that arrives while the question is open is not confirmed.
  const ask = (action: Action) => () =>
    setAsked({ action, seen: { doctype: doctype.name, name, version } });
  const may = (action: Action): boolean => rights.includes(action) && isOffered[action];
  // A User's name is what they sign in with, so it is as guarded as their password.
  const mayRename =
    doctype.nameLabel !== undefined &&
    (doctype.name === 'User' ? opened.writable.includes('password') : rights.includes('write'));

  return (
    <>
      <MoreMenu
        actions={[
          rights.includes('email') && email,
          identity.screens.includes('Inspector') && {
            text: t('inspector.action'),
            Icon: ScanSearch,
            onAction: () =>
              navigate({ to: '/inspector', search: { docType: doctype.name, docName: name } }),
          },
          mayRename && rename,
          may('delete') && {
            text: t('form.delete.action'),
            Icon: Trash2,
            isDangerous: true,
            onAction: ask('delete'),
          },
        ]}
      />
      {rights.includes('email') && emailDialog}
      {mayRename && renameDialog}
      {rights.includes('print') && <PrintLink doctype={doctype.name} names={[name]} isIconOnly />}
      {rights.includes('share') && <ShareAction opened={opened} title={title} />}
      {(['submit', 'cancel', 'amend'] as const).filter(may).map((action) => (
        <Button
          key={action}
          variant={action === 'cancel' ? 'danger' : 'primary'}
          onClick={ask(action)}
        >
          {t(`form.${action}.action`)}
        </Button>
      ))}
      {asked && (
        <Confirmation
          {...asked}
          doctype={doctype}
          title={title}
          onClose={() => setAsked(undefined)}
        />
      )}
    </>
  );
}

interface ConfirmationProps extends Omit<DocumentActionsProps, 'opened'> {
  readonly action: Action;
  readonly seen: Seen;
  readonly onClose: () => void;
}

function Confirmation({ action, seen, doctype, title, onClose }: ConfirmationProps): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { documents } = useClient();
  const { listViews } = useWorkspace();
  const navigate = useNavigate();
  const toast = useToast();
  const attempt = useAttempt();
  const { DeleteNote } = tailoringOf(doctype.name);
  const [newName, setNewName] = useState(
    action === 'amend' && !doctype.series ? `${seen.name}-1` : undefined,
  );

  async function perform(): Promise<void> {
    if (action === 'amend') {
      await navigate(
        toDocument(await documents.amend({ doctype: seen.doctype, name: seen.name }, newName)),
      );
    } else {
      await documents[action](seen);
      if (action === 'delete')
        await navigate({
          ...toList(seen.doctype),
          search: listViews.get(seen.doctype)?.address,
          replace: true,
        });
    }
    toast(t(`form.${action}.done`));
    onClose();
  }

  return (
    <Dialog kind="alertdialog" title={t(`form.${action}.question`, { title })} onClose={onClose}>
      <p className="muted">{t(`form.${action}.text`)}</p>
      {action === 'delete' && DeleteNote && <DeleteNote name={seen.name} />}
      {newName !== undefined && (
        <InputField
          label={wording.path(doctype.name, 'name')}
          value={newName}
          onChange={(event) => setNewName(event.target.value)}
        />
      )}
      <FailureNotice failure={attempt.failure} />
      <DialogActions onClose={onClose}>
        <Button
          variant={action === 'delete' || action === 'cancel' ? 'danger' : 'primary'}
          isBusy={attempt.isBusy}
          onClick={() => attempt.run(perform)}
        >
          {t(`form.${action}.confirm`)}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
