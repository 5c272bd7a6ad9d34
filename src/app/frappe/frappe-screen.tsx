import { Link } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Failure, FrappeRequest } from '../../client/index.ts';
import { Button } from '../design/button.tsx';
import { CheckField } from '../design/field.tsx';
import { Notice } from '../design/notice.tsx';
import { Page } from '../design/page.tsx';
import { Panel } from '../design/panel.tsx';
import { FailureText, Reasons } from '../failures/failure-notice.tsx';
import { ListTrail } from '../list/list-trail.tsx';
import { toList } from '../routing/places.ts';
import { DropZone } from '../transfer/drop-zone.tsx';
import { Notes, Outcomes } from './frappe-report.tsx';
import { useFrappeRun } from './use-frappe-run.ts';

const CONSENTS = ['no-restrictions', 'own-documents'] as const;

export function FrappeScreen(): ReactNode {
  const { t } = useTranslation();
  const [request, setRequest] = useState<FrappeRequest>();
  return (
    <Page title={t('frappe.title')} trail={<ListTrail doctype="Role" />}>
      {request ? (
        <RunPanels request={request} onChange={setRequest} />
      ) : (
        <DropZone
          label={t('frappe.choose')}
          note={t('frappe.chooseText')}
          accept=".json"
          takesMany
          onChoose={(...chosen) => {
            const files = chosen.map((content) => ({ name: content.name, content }));
            setRequest({ files, consents: [], isPreview: true });
          }}
        />
      )}
    </Page>
  );
}

interface RunPanelsProps {
  readonly request: FrappeRequest;
  readonly onChange: (request?: FrappeRequest) => void;
}

function RunPanels({ request, onChange }: RunPanelsProps): ReactNode {
  const { t } = useTranslation();
  const { files, consents, isPreview } = request;
  const { progress, failure, report, isBusy } = useFrappeRun(request);
  const statuses = new Set(report?.outcomes.map(({ status }) => status));
  const canImport = !isBusy && (statuses.has('created') || statuses.has('updated'));
  const isDone = !isPreview && !isBusy && report !== undefined;
  const actions = (
    <>
      <Button onClick={() => onChange()}>{t('frappe.others')}</Button>
      {isDone ? (
        <Link {...toList('User')} className="button primary">
          {t('frappe.toUsers')}
        </Link>
      ) : (
        <Button
          variant="primary"
          disabled={!canImport}
          onClick={() => onChange({ ...request, isPreview: false })}
        >
          {t('frappe.import')}
        </Button>
      )}
    </>
  );
  return (
    <>
      <Panel
        title={files.map(({ name }) => name).join(', ')}
        text={isPreview ? t('frappe.previewText') : undefined}
        actions={actions}
      >
        {failure && <FileFailure failure={failure} />}
        {CONSENTS.filter((each) => isPreview && report?.consents[each]).map((each) => (
          <CheckField
            key={each}
            label={t(`frappe.consents.${each}`)}
            description={t(`frappe.consents.${each}Text`, { number: report?.consents[each] })}
            isChecked={consents.includes(each)}
            onChange={(isOn) => {
              const others = consents.filter((other) => other !== each);
              onChange({ ...request, consents: isOn ? [...others, each] : others });
            }}
          />
        ))}
        {isBusy && (
          <progress
            aria-label={t(isPreview ? 'frappe.checking' : 'frappe.importing')}
            value={progress?.done}
            max={progress?.total}
          />
        )}
        {isDone && (
          <Notice tone={statuses.has('refused') ? 'warn' : 'good'}>
            <output>
              {t(statuses.has('refused') ? 'frappe.doneWithRefusals' : 'frappe.done')}
            </output>
          </Notice>
        )}
        {report && !isBusy && <Outcomes outcomes={report.outcomes} />}
      </Panel>
      {report && !isBusy && report.notes.length > 0 && (
        <Panel title={t('frappe.notesTitle')} text={t('frappe.notesText')}>
          <Notes notes={report.notes} />
        </Panel>
      )}
    </>
  );
}

function FileFailure({ failure }: { failure: Failure }): ReactNode {
  const { t, i18n } = useTranslation();
  const lines = (failure.code === 'bad-file' ? failure.details.problems : []).map(
    ({ line, column, path, kind, message }) => {
      const text = kind && i18n.resolvedLanguage !== 'en' ? t(`frappe.faults.${kind}`) : message;
      const place = [line && t('frappe.place', { line, column }), path].filter(Boolean).join(', ');
      return place ? t('form.at', { place, text }) : text;
    },
  );
  return (
    <Notice tone="bad">
      <FailureText failure={failure} />
      <Reasons lines={lines} />
    </Notice>
  );
}
