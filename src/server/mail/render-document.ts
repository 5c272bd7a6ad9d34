import { html } from 'hono/html';
import type { Fact, Grid, Part, Sheet } from '../../sheets/sheet.ts';
import type { DocumentMail } from './mail.ts';
import { type Rendered, oneLine } from './render.ts';

// Mail programs drop style sheets, so each element carries its own.
const BODY =
  'max-width: 44em; margin: 1.5em auto; padding: 0 0.75em; font: 15px/1.5 system-ui, sans-serif';
const FRAME = 'margin-top: 2em; padding-top: 0.5em; border-top: 2px solid #ccc';
const MARK =
  'padding: 0.4em; border: 2px solid; color: #b3261e; font-weight: 700; text-align: center';
const TABLE = 'width: 100%; border-collapse: collapse';
const CELL = 'padding: 0.3em; font-size: 0.9em; border-bottom: 1px solid #ddd; vertical-align: top';
const LABEL = 'width: 35%; padding: 0.15em 0; font-weight: 400; color: #666; vertical-align: top';

/** What the sender wrote, their signature, then the document: as text and as HTML. */
export async function renderDocument(mail: DocumentMail): Promise<Rendered> {
  const { sheet } = mail;
  const [message, signature] = [mail.message.trim(), mail.signature.trim()];
  const page = await html`<!doctype html>
    <html lang="${sheet.locale}">
      <head>
        <meta name="viewport" content="width=device-width" />
      </head>
      <body style="${BODY}">
        ${[message, signature].map((text) => text && html`<p>${broken(text)}</p>`)}
        <div style="${FRAME}">
          <p style="font-weight: 600">${sheet.company}</p>
          <h1 style="margin: 0; font-size: 1.4em">${headingOf(sheet)}</h1>
          ${sheet.title && html`<p style="margin: 0">${sheet.title}</p>`}
          ${sheet.mark && html`<p style="${MARK}">${sheet.mark}</p>`} ${sheet.parts.map(partAsHtml)}
        </div>
      </body>
    </html>`;
  const head = [sheet.company, headingOf(sheet), sheet.title, sheet.mark?.toUpperCase()];
  const blocks = [message, signature, '―――', lines(head), ...sheet.parts.map(partAsText)];
  return {
    subject: oneLine(mail.subject),
    text: `${blocks.filter(Boolean).join('\n\n')}\n`,
    html: String(page),
  };
}

function headingOf({ kind, name }: Sheet): string {
  return name === undefined ? kind : `${kind} ${name}`;
}

function partAsHtml(part: Part) {
  const heading = html`<h2 style="margin: 1.2em 0 0.3em; font-size: 1em">${part.heading}</h2>`;
  const rows = part.type === 'grid' ? gridAsHtml(part) : part.facts.map(factAsHtml);
  return html`${part.heading && heading}
    <table style="${TABLE}">
      ${rows}
    </table>`;
}

function factAsHtml({ label, text }: Fact) {
  return html`<tr>
    <th scope="row" align="left" style="${LABEL}">${label}</th>
    <td>${broken(text)}</td>
  </tr>`;
}

function gridAsHtml({ columns, rows, totals }: Grid) {
  const side = (index: number) => (columns[index]?.isNumber ? 'right' : 'left');
  const head = columns.map(
    ({ label }, index) =>
      html`<th scope="col" align="${side(index)}" style="${CELL}">${label}</th>`,
  );
  const body = rows.map((cells) =>
    cells.map(
      (text, index) => html`<td align="${side(index)}" style="${CELL}">${broken(text)}</td>`,
    ),
  );
  const foot = totals.map(
    ({ label, text }) =>
      html`<th colspan="${columns.length}" align="right" style="padding: 0.5em 0.3em">
        ${label}&emsp;${text}
      </th>`,
  );
  return [head, ...body, ...foot].map(
    (cells) =>
      html`<tr>
        ${cells}
      </tr>`,
  );
}

function partAsText(part: Part): string {
  const facts = (part.type === 'facts' ? part.facts : part.totals).map(
    ({ label, text }) => `${label}: ${text.replaceAll(/\r\n?|\n/g, '\n  ')}`,
  );
  const grid = part.type === 'grid' ? [part.columns.map(({ label }) => label), ...part.rows] : [];
  return lines([part.heading, ...grid.map((cells) => cells.map(oneLine).join(' | ')), ...facts]);
}

function lines(texts: readonly (string | undefined)[]): string {
  return texts.filter(Boolean).join('\n');
}

function broken(text: string) {
  return text
    .split(/\r\n?|\n/)
    .map((line, index) => (index === 0 ? html`${line}` : html`<br />${line}`));
}
