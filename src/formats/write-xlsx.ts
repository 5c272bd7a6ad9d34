import { Zip, ZipDeflate, strToU8 } from 'fflate';
import { fail } from '../errors/failure.ts';
import { inPieces, joined } from './in-pieces.ts';
import { plainNumber } from './plain-number.ts';
import type { Table, TableCell, TableColumn } from './table.ts';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const PART = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** Positions in `cellXfs` below. Text has the format `@`, so it stays text when it is edited too. */
const STYLE = { heading: 1, text: 2, date: 3, money: 4 } as const;
const STYLES = `<styleSheet ${MAIN}>
<numFmts count="1"><numFmt numFmtId="164" formatCode="yyyy-mm-dd"/></numFmts>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border/></borders>
<cellStyleXfs count="1"><xf/></cellStyleXfs>
<cellXfs count="5"><xf numFmtId="0"/><xf numFmtId="49" fontId="1" applyFont="1"/><xf numFmtId="49" applyNumberFormat="1"/><xf numFmtId="164" applyNumberFormat="1"/><xf numFmtId="4" applyNumberFormat="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

/** A spreadsheet keeps this many digits of a number. One with more is written as text. */
const EXACT_DIGITS = 15;
/** Spreadsheets disagree about the days before this one. */
const FIRST_DAY = '1900-03-01';
const SERIAL_OF_1970 = 25_569;
export const LAST_ROW = 1_048_576;

/**
 * A workbook of one sheet. It is put together here because write-excel-file compresses in a `blob:`
 * worker, which the Content-Security-Policy forbids.
 */
export function writeXlsx(table: Table): Uint8Array<ArrayBuffer> {
  const sheetName = table.title.replace(/[[\]/\\:*?'\p{Cc}]/gu, ' ').slice(0, 31);
  const parts = {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Override PartName="/xl/workbook.xml" ContentType="${PART}.sheet.main+xml"/>
<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${PART}.worksheet+xml"/>
<Override PartName="/xl/styles.xml" ContentType="${PART}.styles+xml"/>
</Types>`,
    '_rels/.rels': relations({ officeDocument: 'xl/workbook.xml' }),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets><sheet name="${escape(sheetName.trim() || 'Sheet1')}" sheetId="1" r:id="worksheet"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations({
      worksheet: 'worksheets/sheet1.xml',
      styles: 'styles.xml',
    }),
    'xl/styles.xml': STYLES,
    'xl/worksheets/sheet1.xml': sheet(table),
  };
  const zipped: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    zipped.push(bytes);
  });
  for (const [path, xml] of Object.entries(parts)) {
    const file = new ZipDeflate(path, { level: 3 });
    zip.add(file);
    file.push(strToU8('<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'));
    for (const piece of typeof xml === 'string' ? [xml] : xml) file.push(strToU8(piece));
    file.push(new Uint8Array(), true);
  }
  zip.end();
  return joined(zipped);
}

function relations(targets: Record<string, string>): string {
  const each = Object.entries(targets).map(
    ([type, target]) =>
      `<Relationship Id="${type}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join('')}</Relationships>`;
}

function* sheet({ columns, rows }: Table): Generator<string> {
  const pieces = inPieces(rows);
  const first: (readonly TableCell[])[] = pieces.next().value ?? [];
  const widths = columns.map(({ label, kind = 'text' }, index) => {
    const lengths = first.slice(0, 100).map((row) => String(row[index] ?? '').length);
    const width = Math.min(50, Math.max(10, label.length, ...lengths) + 3);
    const style = kind === 'text' ? ` style="${STYLE.text}"` : '';
    return `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"${style}/>`;
  });
  let number = 0;
  const line = (write: (at: string, index: number) => string): string => {
    if (++number > LAST_ROW) fail('file-too-many-rows', { limit: LAST_ROW });
    const cells = columns.map((_, index) => write(`${letters(index)}${number}`, index));
    return `<row r="${number}">${cells.join('')}</row>`;
  };
  const linesOf = (piece: typeof first): string =>
    piece.map((row) => line((at, index) => cell(at, row[index], columns[index]))).join('');

  yield `<worksheet ${MAIN}>
<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
${widths.length > 0 ? `<cols>${widths.join('')}</cols>` : ''}<sheetData>`;
  yield line((at, index) => text(at, columns[index]?.label ?? '', STYLE.heading)) + linesOf(first);
  for (const piece of pieces) yield linesOf(piece);
  yield '</sheetData></worksheet>';
}

function cell(at: string, value: TableCell, column: TableColumn | undefined): string {
  if (value === undefined || value === null || value === '') return '';
  if (typeof value === 'boolean') return `<c r="${at}" t="b"><v>${Number(value)}</v></c>`;
  const number = plainNumber(value, column);
  if (number !== undefined && number.replace(/^[-0.]+|\./g, '').length <= EXACT_DIGITS) {
    const style = typeof value === 'string' && /\.\d\d$/.test(value) ? ` s="${STYLE.money}"` : '';
    return `<c r="${at}"${style}><v>${number}</v></c>`;
  }
  const written = number ?? String(value);
  const isDay = column?.kind === 'date' && /^\d{4}-\d\d-\d\d$/.test(written);
  const serial = isDay && written >= FIRST_DAY ? Date.parse(written) / 864e5 + SERIAL_OF_1970 : NaN;
  if (Number.isNaN(serial)) return text(at, written, STYLE.text);
  return `<c r="${at}" s="${STYLE.date}"><v>${serial}</v></c>`;
}

/** A string cell is never run, whatever it begins with. */
function text(at: string, value: string, style: number): string {
  return `<c r="${at}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escape(value)}</t></is></c>`;
}

/** What XML cannot hold takes the format's own `_xHHHH_` spelling, as does text that looks like it. */
function escape(value: string): string {
  return value
    .replace(
      /_(?=x[\da-fA-F]{4})|(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu,
      (unit) => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    )
    .replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** 0 is A, 26 is AA. */
export function letters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : letters(Math.floor(index / 26) - 1) + last;
}
