import { useNavigate } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Question, Ref } from '../../client/index.ts';
import { InputField } from '../design/field.tsx';
import { Badge } from '../design/notice.tsx';
import { Page } from '../design/page.tsx';
import { Panel } from '../design/panel.tsx';
import { Person } from '../design/person.tsx';
import { SelectField } from '../design/select-field.tsx';
import { DoctypeField, LinkField } from '../fields/link-field.tsx';
import { PagedEntries } from '../list/paged-entries.tsx';
import { EVERY_RIGHT } from '../roles/rights-grid.tsx';
import { Answer, AnswerDialog } from './answer.tsx';

/** The question is in the address, so it outlasts a lock and can be sent to a colleague. */
export function InspectorScreen(asked: Partial<Question>): ReactNode {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const { user, right = 'read', docType, docName } = asked;
  const change = (changes: Partial<Question>): void =>
    void navigate({
      to: '/inspector',
      search: { ...asked, ...changes },
      replace: true,
      resetScroll: false,
    });
  return (
    <Page title={t('screens.Inspector.title')} isForm>
      <Panel title={t('inspector.question')} text={t('inspector.questionText')}>
        <div className="question">
          <LinkField
            label={t('share.userField')}
            target="User"
            value={user ?? ''}
            onChange={(next) => change({ user: next || undefined })}
          />
          <SelectField
            label={t('inspector.right')}
            value={right}
            options={EVERY_RIGHT.map((value) => ({ value, text: t(`rights.${value}`) }))}
            onChange={(next) => change({ right: next })}
          />
          <DoctypeField
            label={t('grid.doctype')}
            value={docType ?? ''}
            onChange={(next) => change({ docType: next || undefined, docName: undefined })}
          />
          {docType ? (
            <LinkField
              key={docType}
              label={t('inspector.document')}
              description={t('inspector.documentText')}
              target={docType}
              value={docName ?? ''}
              onChange={(next) => change({ docName: next || undefined })}
            />
          ) : (
            <InputField
              label={t('inspector.document')}
              placeholder={t('form.chooseFirst', { field: t('grid.doctype') })}
              value=""
              readOnly
            />
          )}
        </div>
        {user && docType && <Answer question={{ user, right, docType, docName }} />}
      </Panel>
      {docType && docName && (
        <WhoCan key={`${docType} ${docName}`} doctype={docType} name={docName} />
      )}
    </Page>
  );
}

function WhoCan({ doctype, name }: Ref): ReactNode {
  const { t } = useTranslation();
  const [why, setWhy] = useState<Question>();
  return (
    <Panel title={t('inspector.whoCan')} text={t('inspector.whoCanText')}>
      <PagedEntries
        ask={(client, slice) => client.console.whoCan({ doctype, name }, slice)}
        empty={t('inspector.nobody')}
      >
        {({ name: user, title, rights }) => (
          <li key={user} className="rights-held">
            <Person name={title} detail={user} />
            <div className="cluster">
              {rights
                .filter((right) => right !== 'select' || !rights.includes('read'))
                .map((right) => (
                  <button
                    key={right}
                    type="button"
                    aria-label={t('form.at', { place: title, text: t(`rights.${right}`) })}
                    onClick={() => setWhy({ user, right, docType: doctype, docName: name })}
                  >
                    <Badge tone="accent">{t(`rights.${right}`)}</Badge>
                  </button>
                ))}
            </div>
          </li>
        )}
      </PagedEntries>
      {why && <AnswerDialog question={why} onClose={() => setWhy(undefined)} />}
    </Panel>
  );
}
