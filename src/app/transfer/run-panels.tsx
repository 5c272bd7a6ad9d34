import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { ImportProgress } from '../../client/index.ts';
import { Button } from '../design/button.tsx';
import { CheckField } from '../design/field.tsx';
import { Notice } from '../design/notice.tsx';
import { Panel } from '../design/panel.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { toList } from '../routing/places.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { Outcomes } from './outcomes.tsx';
import type { Importer } from './use-import.ts';

interface RunProps {
  readonly doctype: string;
  readonly importer: Importer;
}

export function PreviewPanel({ doctype, importer }: RunProps): ReactNode {
  const { t } = useTranslation();
  const info = useWorkspace().doctypes.get(doctype);
  const { reading, progress, choices, choose, isBusy, failure } = importer;
  if (!reading?.isReady) return <Notice>{t('errors.import-undecided')}</Notice>;

  const checked = isBusy || failure ? undefined : progress;
  const count = checked ? checked.counts.created + checked.counts.updated : 0;
  const hasNumbers =
    info?.series !== undefined &&
    reading.columns.some(({ path, samples }) => path === 'name' && samples.length > 0);
  const option = (name: 'clearsEmpty' | 'renumbers' | 'addsTwins'): ReactNode => (
    <CheckField
      label={t(`transfer.options.${name}`)}
      description={t(`transfer.options.${name}Text`)}
      isChecked={choices[name] ?? false}
      onChange={(isOn) => choose({ [name]: isOn })}
    />
  );
  return (
    <Panel
      title={t('transfer.preview')}
      text={t(info?.isSubmittable ? 'transfer.previewDrafts' : 'transfer.previewText')}
      actions={
        <Button variant="primary" disabled={count === 0} onClick={importer.save}>
          {count > 0 ? t('transfer.importCount', { count }) : t('transfer.import')}
        </Button>
      }
    >
      <div>
        {option('clearsEmpty')}
        {(hasNumbers || choices.renumbers) && option('renumbers')}
        {(Boolean(progress?.counts.twin) || choices.addsTwins !== undefined) && option('addsTwins')}
      </div>
      <FailureNotice failure={failure} />
      {isBusy && <Progress label={t('transfer.checking')} progress={progress} />}
      {checked && <Outcomes doctype={doctype} counts={checked.counts} tense="will" />}
    </Panel>
  );
}

export function SavingPanel({ doctype, importer }: RunProps): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { progress, isBusy, failure } = importer;
  const count = progress ? progress.counts.created + progress.counts.updated : 0;
  const left = progress ? progress.total - progress.done : 0;
  const title = importer.fileName ?? '';
  if (isBusy) {
    const stop = <Button onClick={importer.stop}>{t('transfer.stop')}</Button>;
    return (
      <Panel title={title} text={t('transfer.stay')} actions={stop}>
        <Progress label={t('transfer.importing')} progress={progress} />
      </Panel>
    );
  }
  const actions = (
    <>
      <Button onClick={importer.close}>{t('transfer.another')}</Button>
      {left > 0 && !failure ? (
        <Button variant="primary" onClick={importer.resume}>
          {t('transfer.resume')}
        </Button>
      ) : (
        <Link {...toList(doctype)} className="button primary">
          {t('transfer.toList', { doctypes: wording.doctypes(doctype) })}
        </Link>
      )}
    </>
  );
  return (
    <Panel title={title} actions={actions}>
      <FailureNotice failure={failure} />
      <Notice tone={left > 0 || count === 0 ? 'warn' : 'good'}>
        <output>
          {t('transfer.saved', { count })} {left > 0 && t('transfer.left', { count: left })}
        </output>
      </Notice>
      {progress && <Outcomes doctype={doctype} counts={progress.counts} tense="did" />}
    </Panel>
  );
}

function Progress(props: { label: string; progress: ImportProgress | undefined }): ReactNode {
  const { t } = useTranslation();
  const { label, progress } = props;
  const running = progress && progress.done < progress.total ? progress : undefined;
  return (
    <div>
      <progress aria-label={label} value={running?.done} max={running?.total} />
      <p className="muted small">
        {running
          ? t('transfer.progress', { label, done: running.done, total: running.total })
          : label}
      </p>
    </div>
  );
}
