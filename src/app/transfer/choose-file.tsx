import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useClient, useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Notice } from '../design/notice.tsx';
import { Panel } from '../design/panel.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { DropZone } from './drop-zone.tsx';
import { FORMATS } from './format-field.tsx';
import { saveFile } from './save-file.ts';
import type { Importer } from './use-import.ts';

export function ChooseFile(props: { doctype: string; importer: Importer }): ReactNode {
  const { doctype, importer } = props;
  const { t, i18n } = useTranslation();
  const client = useClient();
  const template = useAttempt();
  const isReading = importer.isBusy && importer.fileName !== undefined;
  return (
    <>
      <Unfinished doctype={doctype} />
      <FailureNotice failure={importer.failure} />
      <DropZone
        label={t('transfer.choose')}
        note={
          isReading ? t('transfer.reading', { file: importer.fileName }) : t('transfer.chooseText')
        }
        accept=".csv,.tsv,.txt,.json,.xlsx"
        isBusy={isReading}
        onChoose={importer.open}
      />
      <Panel
        title={t('transfer.template')}
        text={t('transfer.templateText')}
        actions={FORMATS.map((format) => (
          <Button
            key={format}
            icon={Download}
            onClick={() =>
              template.run(async () => {
                const style = { format, locale: i18n.language };
                saveFile(await client.console.importTemplate(doctype, style));
              })
            }
          >
            {t(`transfer.formats.${format}`)}
          </Button>
        ))}
      >
        <FailureNotice failure={template.failure} />
      </Panel>
    </>
  );
}

function Unfinished({ doctype }: { doctype: string }): ReactNode {
  const { t } = useTranslation();
  const { format } = useWording();
  const client = useClient();
  const dismissal = useAttempt();
  const [isDismissed, setDismissed] = useState(false);
  const { value: note } = useLive((live) => live.console.unfinishedImport(doctype), [doctype]);
  if (!note || isDismissed) return null;
  const dismiss = (): void =>
    dismissal.run(() => client.console.dismissImport(doctype).then(() => setDismissed(true)));
  return (
    <Notice tone="warn">
      <div className="panel-head">
        <p>{t('transfer.unfinished', { ...note, when: format.datetime(note.at) })}</p>
        <Button onClick={dismiss}>{t('transfer.dismiss')}</Button>
      </div>
      <FailureNotice failure={dismissal.failure} />
    </Notice>
  );
}
