import { FileQuestionMark } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { OpenDocument } from '../../client/index.ts';
import { useClient, useLive } from '../../react/index.ts';
import { Reasons } from '../failures/failure-notice.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { AskButton } from '../requests/ask-button.tsx';
import { DeadEnd } from '../routing/refusal-screens.tsx';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { DocumentForm, type Setting } from './document-form.tsx';
import type { Edits } from './edits.ts';

interface DocumentScreenProps {
  readonly doctype: string;
  /** Absent for a new document. */
  readonly name?: string;
  /** The node of a tree that a new document starts under. */
  readonly under?: string;
  readonly setting?: Setting;
}

export function DocumentScreen(props: DocumentScreenProps): ReactNode {
  const draftKey = JSON.stringify([props.doctype, props.name]);
  return <OpenedDocument key={draftKey} draftKey={draftKey} {...props} />;
}

function OpenedDocument({
  draftKey,
  name,
  setting,
  ...props
}: DocumentScreenProps & { draftKey: string }): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const doctype = useWorkspace().doctypes.get(props.doctype);
  const { value: opened, error } = useLive(
    ({ documents }) =>
      name === undefined
        ? documents
            .blank(props.doctype)
            .then((blank) => placed(blank, doctype?.parentField, props.under))
        : documents.open({ doctype: props.doctype, name }),
    [],
  );

  if (error) {
    const title = t('form.missing', { doctype: wording.doctype(props.doctype) });
    const text =
      error.code === 'not-found' ? t('form.missingText') : wording.failure(error.failure);
    const isClosed = name !== undefined && ['not-found', 'forbidden'].includes(error.code);
    return (
      <DeadEnd icon={FileQuestionMark} title={title} text={text}>
        <Reasons lines={wording.reasons(error.failure)} />
        {isClosed && (
          <AskButton
            variant="primary"
            need={{ right: 'read', docType: props.doctype, docName: name }}
          />
        )}
      </DeadEnd>
    );
  }
  return (
    opened &&
    doctype && (
      <WithDraft draftKey={draftKey}>
        {(draft) => <DocumentForm {...{ doctype, opened, draftKey, draft, setting }} />}
      </WithDraft>
    )
  );
}

function placed(blank: OpenDocument, parentField?: string, under?: string): OpenDocument {
  return parentField && under ? { ...blank, doc: { ...blank.doc, [parentField]: under } } : blank;
}

interface WithDraftProps {
  readonly draftKey: string;
  readonly children: (draft: Edits | undefined) => ReactNode;
}

/** Holds the form back until it is known what was typed into it before. */
export function WithDraft({ draftKey, children }: WithDraftProps): ReactNode {
  const { drafts } = useClient();
  const [found, setFound] = useState<{ draft?: Edits }>();
  useEffect(() => {
    void drafts.getDraft(draftKey).then(
      (draft) => setFound({ draft: draft as Edits | undefined }),
      () => setFound({}),
    );
  }, [drafts, draftKey]);
  return found && children(found.draft);
}
