import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Page } from '../design/page.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { ListTrail } from '../list/list-trail.tsx';
import { PartialNotice } from '../list/partial-notice.tsx';
import { ChooseFile } from './choose-file.tsx';
import { ColumnsPanel } from './columns-panel.tsx';
import { FilePanel } from './file-panel.tsx';
import { PreviewPanel, SavingPanel } from './run-panels.tsx';
import { useImport } from './use-import.ts';
import './transfer.css';

export function ImportScreen({ doctype }: { doctype: string }): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const importer = useImport(doctype);
  const { reading, isSaving } = importer;
  return (
    <Page
      title={t('transfer.importTitle', { doctypes: wording.doctypes(doctype) })}
      trail={<ListTrail doctype={doctype} />}
    >
      <PartialNotice doctype={doctype} about="import" />
      {!reading && <ChooseFile doctype={doctype} importer={importer} />}
      {reading && !isSaving && (
        <>
          <FilePanel reading={reading} importer={importer} />
          <ColumnsPanel reading={reading} importer={importer} />
          <PreviewPanel doctype={doctype} importer={importer} />
        </>
      )}
      {isSaving && <SavingPanel doctype={doctype} importer={importer} />}
    </Page>
  );
}
