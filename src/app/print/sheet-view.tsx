import type { ReactNode } from 'react';
import type { Facts, Grid, Sheet } from '../../client/index.ts';
import './sheet.css';

/** A document on paper, which is white in either theme. */
export function SheetView({ sheet }: { sheet: Sheet }): ReactNode {
  const { locale, company, kind, name, title, mark, parts } = sheet;
  const label = [kind, name].filter(Boolean).join(' ');
  return (
    <article className="sheet" lang={locale} aria-label={label}>
      {/* Browsers repeat the head of a table on each page, and nothing else. */}
      <table role="presentation">
        <thead>
          <tr>
            <td>
              <div className="sheet-head">
                <strong>{company}</strong>
                {mark && <strong className="sheet-mark">{mark}</strong>}
                <span>{name}</span>
              </div>
            </td>
          </tr>
        </thead>
        <tbody>
          <tr>
            <td>
              <h2>{kind}</h2>
              {title && <p className="sheet-title">{title}</p>}
              {parts.map((part, index) =>
                part.type === 'grid' ? (
                  <GridView key={index} {...part} />
                ) : (
                  <FactsView key={index} {...part} />
                ),
              )}
            </td>
          </tr>
        </tbody>
      </table>
    </article>
  );
}

function FactsView({ heading, facts }: Facts): ReactNode {
  const isAlone = facts.length === 1 && facts[0]?.label === heading;
  return (
    <section>
      {heading && <h3>{heading}</h3>}
      <dl className="sheet-facts">
        {facts.map(({ label, text }, index) => (
          <div key={index} className={text.length > 80 ? 'wide' : undefined}>
            <dt className={isAlone ? 'visually-hidden' : undefined}>{label}</dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

function GridView({ heading, columns, rows, totals }: Grid): ReactNode {
  const classOf = (index: number) => (columns[index]?.isNumber ? 'number' : undefined);
  return (
    <section>
      <h3>{heading}</h3>
      <table className="sheet-grid" aria-label={heading}>
        <thead>
          <tr>
            {columns.map(({ label }, index) => (
              <th key={index} scope="col" className={classOf(index)}>
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((text, index) => (
                <td key={index} className={classOf(index)}>
                  {text}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {totals.map(({ label, text }, index) => (
        <p key={index} className="sheet-total">
          <span>{label}</span> <span>{text}</span>
        </p>
      ))}
    </section>
  );
}
