import { useTranslation } from 'react-i18next';
import type { GridLine } from '../../client/index.ts';
import { label } from '../i18n/languages.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { setupLast } from '../shell/screens.ts';
import { useWorkspace } from '../workspace/workspace-context.ts';
import type { GridGroup, GridRow } from './rights-grid.tsx';

export function givesSomething({ cells }: GridLine): boolean {
  return Object.values(cells).some((reach) => reach !== 'none');
}

/** Words a grid's lines, and groups them by module with Setup last. */
export function useGridRows() {
  const { t } = useTranslation();
  const wording = useWording();
  const { doctypes } = useWorkspace();

  function rowOf(line: GridLine): GridRow {
    const { docType, level, fields } = line;
    const doctype = wording.doctype(docType);
    const key = `${docType} ${level}`;
    if (level === 0) return { key, line, title: doctype, label: doctype };
    const names = fields
      .filter((path) => !wording.fieldAt(docType, path)?.hidden)
      .map((path) => wording.path(docType, path));
    return {
      key,
      line,
      title: t('grid.level', { level }),
      label: t('grid.levelOf', { doctype, level }),
      detail: wording.format.list([...new Set(names)]) || t('grid.noFields'),
    };
  }

  function byModule(rows: readonly GridRow[]): GridGroup[] {
    const moduleOf = ({ line }: GridRow) => doctypes.get(line.docType)?.module;
    return [...new Set(rows.map(moduleOf))].toSorted(setupLast).map((name) => ({
      title: name ? label(name) : t('shell.otherModule'),
      rows: rows.filter((row) => moduleOf(row) === name),
    }));
  }

  return { rowOf, byModule };
}
