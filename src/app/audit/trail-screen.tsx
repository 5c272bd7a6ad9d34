import { Download, LoaderCircle, ScrollText } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button as AriaButton, Menu, MenuItem, MenuTrigger, Popover } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import type { TableFormat } from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { Button } from '../design/button.tsx';
import { EmptyState, Notice } from '../design/notice.tsx';
import { Page } from '../design/page.tsx';
import { useToast } from '../design/toast.tsx';
import { FailureNotice } from '../failures/failure-notice.tsx';
import { useAttempt } from '../failures/use-attempt.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { saveFile } from '../transfer/save-file.ts';
import { NOTHING_CHOSEN, TrailFilters, filterOf } from './trail-filters.tsx';
import { TrailRow } from './trail-row.tsx';
import { trailTable } from './trail-words.ts';
import { useTrail } from './use-trail.ts';
import './trail.css';

const FORMATS = ['csv', 'xlsx', 'json'] as const;

export function TrailScreen(): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const client = useClient();
  const toast = useToast();
  const [chosen, setChosen] = useState(NOTHING_CHOSEN);
  const filter = filterOf(chosen, wording.format);
  const { view, failure, isOffline, isLoading, more } = useTrail(filter);
  const exporting = useAttempt();
  const [cutAt, setCutAt] = useState<number>();
  const title = t('screens.AuditTrail.title');

  const exportAs = (format: TableFormat): void =>
    exporting.run(async () => {
      const { entries, titles, hasOlder, isFromDevice } = await client.console.trailForExport(
        filter,
        format,
      );
      const name = hasOlder || isFromDevice ? t('list.partial.title', { title }) : title;
      const table = trailTable({ t, wording, titles }, name, entries);
      saveFile(await client.console.tableFile(table, format, wording.format.decimalMark));
      setCutAt(hasOlder ? entries.length : undefined);
      toast(t('trail.exported', { count: entries.length }));
    });
  const actions = (
    <MenuTrigger>
      <AriaButton className="button plain">
        {exporting.isBusy ? <LoaderCircle className="spinning" /> : <Download />}
        {t('trail.export')}
      </AriaButton>
      <Popover className="popover" placement="bottom end">
        <Menu className="options">
          {FORMATS.map((format) => (
            <MenuItem key={format} className="option" onAction={() => exportAs(format)}>
              {t(`trail.formats.${format}`)}
            </MenuItem>
          ))}
        </Menu>
      </Popover>
    </MenuTrigger>
  );

  return (
    <Page title={title} actions={actions}>
      <TrailFilters chosen={chosen} onChange={setChosen} />
      <FailureNotice failure={exporting.failure ?? failure} />
      {cutAt !== undefined && <Notice tone="warn">{t('trail.exportCut', { count: cutAt })}</Notice>}
      {isOffline && <Notice tone="neutral">{t('trail.fromDevice')}</Notice>}
      {view && (
        <div className="card" aria-busy={isLoading}>
          {view.entries.length > 0 ? (
            <ul className="trail-list" aria-label={title}>
              {view.entries.map((entry) => (
                <TrailRow key={entry.seq} entry={entry} titles={view.titles} />
              ))}
            </ul>
          ) : (
            <EmptyState
              icon={ScrollText}
              title={t('trail.none')}
              text={t(view.hasOlder ? 'trail.noneYet' : 'trail.noneText')}
            />
          )}
        </div>
      )}
      {view?.hasOlder && (
        <div>
          <Button isBusy={isLoading} onClick={more}>
            {t('trail.older')}
          </Button>
        </div>
      )}
      {view && !view.hasOlder && view.archived > 0 && (
        <p className="muted small">{t('trail.archived', { count: view.archived })}</p>
      )}
    </Page>
  );
}
