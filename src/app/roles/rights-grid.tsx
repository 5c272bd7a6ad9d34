import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { GridLine, Reach, Right } from '../../client/index.ts';
import { rights } from '../i18n/en/access.ts';
import './rights-grid.css';

export const EVERY_RIGHT = Object.keys(rights) as Right[];

export interface GridRow {
  readonly key: string;
  readonly title: string;
  readonly detail?: string;
  /** Names the row by itself, where `title` leans on the rows around it. */
  readonly label: string;
  readonly line: GridLine;
  /** Its cells open nothing. */
  readonly isFixed?: boolean;
  readonly marked?: readonly Right[];
}

export interface GridGroup<Row extends GridRow = GridRow> {
  readonly title: string;
  readonly rows: readonly Row[];
}

interface RightsGridProps<Row extends GridRow> {
  readonly label: string;
  /** What the rows are. */
  readonly heading: string;
  readonly groups: readonly GridGroup<Row>[];
  /** Without a right, the row's preset was chosen. Without this, the grid is only read. */
  readonly onOpen?: (row: Row, right?: Right) => void;
  readonly hasPresets?: boolean;
}

/** One stop for Tab; the arrow keys, Home and End move between its cells. */
export function RightsGrid<Row extends GridRow>(props: RightsGridProps<Row>): ReactNode {
  const { groups, onOpen, hasPresets } = props;
  const { t } = useTranslation();
  const [visited, setVisited] = useState<{ key: string; right?: Right }>();
  const rows = groups.flatMap((group) => group.rows);
  const columns = EVERY_RIGHT.filter((right) => rows.some(({ line }) => line.cells[right]));
  const stop = rows.some(({ key }) => key === visited?.key)
    ? visited
    : { key: rows[0]?.key, right: 'read' };

  const cell = (row: Row, right: Right | undefined, text: string, shown: ReactNode): ReactNode =>
    onOpen && !row.isFixed ? (
      <button
        type="button"
        aria-haspopup="dialog"
        aria-label={t('grid.cell', {
          row: row.label,
          column: t(right ? `rights.${right}` : 'grid.preset'),
          value: text,
        })}
        tabIndex={stop?.key === row.key && stop.right === right ? 0 : -1}
        onFocus={() => setVisited({ key: row.key, right })}
        onKeyDown={moveFocus}
        onClick={() => onOpen(row, right)}
      >
        {shown}
      </button>
    ) : (
      <span>{shown}</span>
    );

  return (
    <section className="rights-grid" aria-label={props.label} tabIndex={onOpen ? undefined : 0}>
      <table>
        <thead>
          <tr>
            <th scope="col">{props.heading}</th>
            {hasPresets && <th scope="col">{t('grid.preset')}</th>}
            {columns.map((right) => (
              <th key={right} scope="col">
                {t(`rights.${right}`)}
              </th>
            ))}
          </tr>
        </thead>
        {groups.map((group) => (
          <tbody key={group.title}>
            <tr>
              <th scope="rowgroup" colSpan={columns.length + (hasPresets ? 2 : 1)}>
                <span>{group.title}</span>
              </th>
            </tr>
            {group.rows.map((row) => {
              const { level, cells, preset = 'Custom' } = row.line;
              const presetText = t(`grid.presets.${preset}`);
              return (
                <tr key={row.key} className={level > 0 ? 'field-level' : undefined}>
                  <th scope="row">
                    {row.title}
                    {row.detail && <span className="muted">{row.detail}</span>}
                  </th>
                  {hasPresets && (
                    <td className="preset">
                      {level === 0 && cell(row, undefined, presetText, presetText)}
                    </td>
                  )}
                  {columns.map((right) => {
                    const reach = cells[right];
                    return (
                      <td key={right} className={row.marked?.includes(right) ? 'differs' : ''}>
                        {reach &&
                          cell(row, right, t(`grid.reach.${reach}`), <ReachMark reach={reach} />)}
                      </td>
                    );
                  })}
                </tr>
              );
            })}
          </tbody>
        ))}
      </table>
    </section>
  );
}

export function ReachMark({ reach }: { reach: Reach }): ReactNode {
  const { t } = useTranslation();
  return (
    <span className={`reach ${reach}`}>
      {t(reach === 'none' ? 'grid.dash' : `grid.reach.${reach}`)}
    </span>
  );
}

function moveFocus(event: KeyboardEvent<HTMLButtonElement>): void {
  const here = event.currentTarget;
  const column = here.closest('td')?.cellIndex ?? 0;
  const across = [...(here.closest('tr')?.querySelectorAll('button') ?? [])];
  const down = [...(here.closest('table')?.rows ?? [])].flatMap(
    (row) => row.cells[column]?.querySelector('button') ?? [],
  );
  const targets: Record<string, HTMLElement | undefined> = {
    ArrowLeft: across[across.indexOf(here) - 1],
    ArrowRight: across[across.indexOf(here) + 1],
    ArrowUp: down[down.indexOf(here) - 1],
    ArrowDown: down[down.indexOf(here) + 1],
    Home: across[0],
    End: across.at(-1),
  };
  if (!Object.hasOwn(targets, event.key) || event.altKey) return;
  event.preventDefault();
  targets[event.key]?.focus();
}
