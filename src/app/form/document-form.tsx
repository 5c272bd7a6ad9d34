import { useNavigate } from '@tanstack/react-router';
import { type ReactNode, useEffect, useId, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import type { DoctypeInfo, OpenDocument } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { ActivityPanel } from '../activity/activity-panel.tsx';
import { SettingsHistory } from '../activity/history-list.tsx';
import { Button } from '../design/button.tsx';
import { Badge, Notice } from '../design/notice.tsx';
import { Page } from '../design/page.tsx';
import { useToast } from '../design/toast.tsx';
import { isCommand, useShortcut } from '../design/use-shortcut.ts';
import { ArrivalNotice } from '../devices/arrival-notice.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { PendingBadge, StatusBadge } from '../list/document-badges.tsx';
import { ListTrail } from '../list/list-trail.tsx';
import { FormLimits } from '../requests/form-limits.tsx';
import { ChangePreview } from '../preview/change-preview.tsx';
import { toDocument } from '../routing/places.ts';
import { TemporaryPassword } from '../security/temporary-password.tsx';
import { tailoringOf } from '../tailored/forms.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { ConflictDialog } from './conflict-dialog.tsx';
import { DocumentActions } from './document-actions.tsx';
import { DocumentFacts } from './document-facts.tsx';
import type { Edits } from './edits.ts';
import { FormTabs } from './form-tabs.tsx';
import { editableOf, ledBy, openingSlots, slotsOf } from './layout.ts';
import { LeavingGuard } from './leaving-guard.tsx';
import { type EditorOptions, useEditor } from './use-editor.ts';
import './form.css';

/** Makes a form a settings screen: it has a fixed title, and saving is its only action. */
export interface Setting {
  readonly title: string;
  readonly tabs?: ReactNode;
  /** The sections that come first, in this order. */
  readonly leading?: readonly string[];
  /** The refused change that saving corrects. */
  readonly replaces?: string;
  /** Takes the place of saving into the outbox. */
  readonly send?: EditorOptions['send'];
}

interface DocumentFormProps {
  readonly doctype: DoctypeInfo;
  readonly opened: OpenDocument;
  readonly draftKey: string;
  readonly draft: Edits | undefined;
  readonly setting: Setting | undefined;
}

export function DocumentForm({
  doctype,
  opened,
  draftKey,
  draft,
  setting,
}: DocumentFormProps): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { documents } = useClient();
  const { identity, doctypes } = useWorkspace();
  const navigate = useNavigate();
  const toast = useToast();
  const formId = useId();
  const formElement = useRef<HTMLFormElement>(null);
  const { doc, isNew } = opened;

  const labels = { name: wording.path(doctype.name, 'name'), team: t('form.ownerTeam') };
  const opening = isNew ? openingSlots(doctype, identity.teams, labels) : { name: [], team: [] };
  const slots = [
    ...opening.name,
    ...opening.team,
    ...ledBy(slotsOf(doctype, opened, doctypes), setting?.leading),
  ];
  const editable = editableOf(slots);
  const editor = useEditor({
    opened,
    editable,
    draftKey,
    draft,
    replaces: setting?.replaces,
    send: setting?.send,
  });
  const saving = useAttempt();
  const { failure } = saving;
  const canSave = editable.length > 0;

  const save = (): void =>
    saving.run(async () => {
      toast(undefined);
      const ref = await editor.save();
      // Someone who may create but not read stays here, ready for the next one.
      const canOpen = isNew && !setting && (await documents.open(ref).then(Boolean, () => false));
      if (canOpen && formElement.current)
        await navigate({ ...toDocument(ref), replace: true, ignoreBlocker: true });
      toast(t('form.saved'));
    });
  useShortcut(
    (event) => isCommand(event, 's'),
    () => canSave && save(),
  );

  useEffect(() => {
    if (!failure) return;
    const invalid = formElement.current?.querySelector<HTMLElement>('[aria-invalid="true"]');
    if (invalid) invalid.focus();
    else scrollTo({ top: 0 });
  }, [failure]);

  const title =
    setting?.title ??
    (isNew
      ? t('list.new', { doctype: wording.doctype(doctype.name) })
      : doctype.isSingle
        ? wording.doctype(doctype.name)
        : wording.title(doc, opened.titles));
  const trail = !setting && !doctype.isSingle && (
    <>
      {doctype.rights.includes('read') && <ListTrail doctype={doctype.name} />}
      {doctype.series && title !== doc.name && <span>{doc.name}</span>}
    </>
  );
  const badges = (
    <>
      {doctype.isSubmittable && !isNew && <StatusBadge doc={doc} />}
      {!canSave && !doc.docstatus && <Badge>{t('form.readOnly')}</Badge>}
      {opened.isPending && !isNew && <PendingBadge />}
      {editor.isEdited && <Badge tone="warn">{t('form.edited')}</Badge>}
    </>
  );
  const discard = (): void => {
    editor.discard();
    saving.clear();
  };
  const actions = (
    <>
      {editor.isEdited ? (
        <Button variant="quiet" onClick={discard}>
          {t('form.discard')}
        </Button>
      ) : (
        !isNew && !setting && <DocumentActions doctype={doctype} opened={opened} title={title} />
      )}
      {canSave && (editor.isEdited || !doc.docstatus) && (
        <Button
          type="submit"
          form={formId}
          variant={editor.isEdited || isNew ? 'primary' : 'plain'}
          isBusy={saving.isBusy}
        >
          {t('form.save')}
        </Button>
      )}
    </>
  );

  return (
    <Page isForm {...{ title, trail, badges, actions }}>
      {setting?.tabs}
      {editor.isEdited && !saving.isBusy && !setting?.replaces && (
        <LeavingGuard onDiscard={discard} />
      )}
      {failure?.code === 'conflict' ? (
        <ConflictDialog
          opened={opened}
          conflicts={failure.details.conflicts}
          onClose={saving.clear}
          onSettle={(yielded) => {
            editor.settle(yielded);
            save();
          }}
        />
      ) : (
        <FailureNotice failure={failure} />
      )}
      {!setting?.replaces && <FormLimits {...{ doctype, opened, title }} />}
      {editor.draftFailure && (
        <Notice tone="warn">
          <p>{t('form.draftLost')}</p>
          <p>{wording.failure(editor.draftFailure)}</p>
        </Notice>
      )}
      {!isNew && <ArrivalNotice doc={doc} isEdited={editor.isEdited} />}
      <form
        id={formId}
        ref={formElement}
        className="stack"
        autoComplete="off"
        noValidate
        onSubmit={(event) => {
          // React also brings here what is submitted in a tab's dialogs.
          if (event.target !== event.currentTarget) return;
          event.preventDefault();
          save();
        }}
      >
        <FormTabs
          tailoring={tailoringOf(doctype.name)}
          isPlain={setting !== undefined}
          {...{ doctype, opened, slots, editor, failure }}
          onEdit={() => {
            toast(undefined);
            editor.keepDraft();
          }}
        />
      </form>
      {doctype.name === 'User' &&
        doc.name !== identity.user &&
        editable.some(({ fieldname }) => fieldname === 'mustChangePassword') && (
          <TemporaryPassword editor={editor} />
        )}
      {!isNew && !setting && <DocumentFacts opened={opened} />}
      {editor.isEdited && !setting && tailoringOf(doctype.name).isPreviewed && (
        <ChangePreview isOccasional proposal={editor.unsaved()} />
      )}
      {!isNew && !setting && doctype.name !== 'Session' && (
        <ActivityPanel doctype={doctype.name} name={doc.name} />
      )}
      {setting && !setting.replaces && doctype.isSingle && (
        <SettingsHistory doctype={doctype.name} />
      )}
    </Page>
  );
}
