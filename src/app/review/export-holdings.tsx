import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { HoldingsExport } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import type { IsWanted } from '../failures/use-attempt.ts';
import { FormDialog } from '../form/form-dialog.tsx';
import { FormatField } from '../transfer/format-field.tsx';
import { saveFile } from '../transfer/save-file.ts';

export function ExportHoldings(): ReactNode {
  const { t } = useTranslation();
  const client = useClient();
  const [isOpen, setOpen] = useState(false);
  const [format, setFormat] = useState<HoldingsExport['format']>('xlsx');
  const title = t('review.export.title');
  const download = async (isWanted: IsWanted): Promise<void> => {
    const headings = t('review.export.columns', { returnObjects: true });
    const day = new Date().toISOString().slice(0, 10);
    const file = await client.console.exportHoldings({
      format,
      headings,
      title: `${title} ${day}`,
    });
    if (isWanted()) saveFile(file);
  };
  return (
    <>
      <Button icon={Download} onClick={() => setOpen(true)}>
        {t('review.export.action')}
      </Button>
      {isOpen && (
        <FormDialog
          title={title}
          confirm={t('review.export.action')}
          onConfirm={download}
          onClose={() => setOpen(false)}
        >
          {() => (
            <>
              <p className="muted">{t('review.export.text')}</p>
              <FormatField value={format} onChange={setFormat} />
            </>
          )}
        </FormDialog>
      )}
    </>
  );
}
