import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { DoctypeInfo, OpenDocument, Right } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { Notice } from '../design/notice.tsx';
import { Reasons } from '../failures/failure-notice.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { AskButton } from './ask-button.tsx';

interface FormLimitsProps {
  readonly doctype: DoctypeInfo;
  readonly opened: OpenDocument;
  readonly title: string;
}

/** Says why a form has no Save or no Submit, where one would be expected. */
export function FormLimits({ doctype, opened, title }: FormLimitsProps): ReactNode {
  const { t } = useTranslation();
  const { doc, rights, isNew, needsSecondPerson } = opened;
  if (isNew || doc.docstatus || doctype.name === 'AccessRequest') return null;
  if (!rights.includes('write')) return <Lacking right="write" {...{ opened, title }} />;
  if (needsSecondPerson) return <Notice>{t('requests.secondPerson')}</Notice>;
  const lacksSubmit = doctype.isSubmittable && !rights.includes('submit');
  return lacksSubmit && <Lacking right="submit" {...{ opened, title }} />;
}

function Lacking(props: Omit<FormLimitsProps, 'doctype'> & { right: Right }): ReactNode {
  const { right, title, opened } = props;
  const { doc } = opened;
  const wording = useWording();
  const { value } = useLive(
    (client) => client.access.explain(right, doc),
    [right, doc.name, doc.version],
  );
  return (
    value &&
    !value.allowed && (
      <Notice tone="neutral">
        <div className="panel-head">
          <div>
            <Reasons lines={wording.steps({ right, doctype: doc.doctype }, value.steps)} />
          </div>
          <AskButton need={{ right, docType: doc.doctype, docName: doc.name }} title={title} />
        </div>
      </Notice>
    )
  );
}
