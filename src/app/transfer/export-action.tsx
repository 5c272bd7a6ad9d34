import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { ExportScope, TableFormat } from '../../client/index.ts';
import { useClient, useLive } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { Dialog, DialogActions } from '../design/dialog.tsx';
import { CheckField } from '../design/field.tsx';
import { Notice } from '../design/notice.tsx';
import { useToast } from '../design/toast.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { FormatField } from './format-field.tsx';
import { PartialNotice } from '../list/partial-notice.tsx';
import { saveFile } from './save-file.ts';
import './transfer.css';

export function ExportAction({ scope }: { scope: ExportScope }): ReactNode {
  const { t } = useTranslation();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button icon={Download} onClick={() => setOpen(true)}>
        {t('transfer.export')}
      </Button>
      {isOpen && <ExportDialog scope={scope} onClose={() => setOpen(false)} />}
    </>
  );
}

export function ExportDialog({
  scope,
  onClose,
}: {
  scope: ExportScope;
  onClose: () => void;
}): ReactNode {
  const { t, i18n } = useTranslation();
  const wording = useWording();
  const client = useClient();
  const toast = useToast();
  const attempt = useAttempt();
  const locale = i18n.language;
  const { value: plan, error } = useLive(
    (live) => live.console.planExport(scope, locale),
    [scope, locale],
  );
  const [format, setFormat] = useState<TableFormat>('xlsx');
  const [picked, setPicked] = useState<readonly string[]>();
  const columns = plan?.columns ?? [];
  const paths = picked ?? columns.filter(({ isUsual }) => isUsual).map(({ path }) => path);
  const isAll = columns.every(({ path }) => paths.includes(path));

  const download = (count: number): void =>
    attempt.run(async (isWanted) => {
      const file = await client.console.exportFile(scope, paths, { format, locale });
      if (!isWanted()) return;
      saveFile(file);
      toast(t('transfer.exported', { count }));
      onClose();
    });

  return (
    <Dialog
      title={t('transfer.exportTitle', { doctypes: wording.doctypes(scope.doctype) })}
      onClose={onClose}
    >
      {plan && (
        <>
          <p className="muted">
            {t(scope.names ? 'transfer.selected' : 'transfer.listed', { count: plan.count })}
          </p>
          {!scope.names && <PartialNotice doctype={scope.doctype} about="totals" />}
          {plan.withheld > 0 && (
            <Notice tone="warn">{t('transfer.withheld', { count: plan.withheld })}</Notice>
          )}
          <FormatField value={format} onChange={setFormat} />
          <fieldset>
            <legend className="field-label">{t('transfer.columns')}</legend>
            <div className="checklist export-columns">
              <CheckField
                label={t('transfer.allColumns')}
                isChecked={isAll}
                onChange={() => setPicked(isAll ? [] : columns.map(({ path }) => path))}
              />
              {columns.map(({ path, label }) => (
                <CheckField
                  key={path}
                  label={label}
                  isChecked={paths.includes(path)}
                  onChange={(isOn) =>
                    setPicked(isOn ? [...paths, path] : paths.filter((each) => each !== path))
                  }
                />
              ))}
            </div>
          </fieldset>
        </>
      )}
      <FailureNotice failure={attempt.failure ?? error?.failure} />
      <DialogActions onClose={onClose}>
        <Button
          variant="primary"
          isBusy={attempt.isBusy}
          disabled={!plan?.count || paths.length === 0}
          onClick={() => download(plan?.count ?? 0)}
        >
          {t('transfer.download')}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
