import { requireRight } from '../commands/rights.ts';
import { type Reader, titleOf, titleOfLink } from '../commands/titles.ts';
import type { Doctype, Field } from '../engine/doctype.ts';
import { type Document, type Values, isEmpty, rowsOf, textOf } from '../engine/document.ts';
import { fail } from '../errors/failure.ts';
import { isNumeric, noted } from '../words/notation.ts';
import { spaced } from '../words/spaced.ts';
import type { Voice } from '../words/voice.ts';
import type { Fact, Grid, Part, Sheet } from './sheet.ts';

export interface Rendering extends Reader {
  readonly voice: Voice;
  readonly withConfidential: boolean;
}

const SETTINGS = { doctype: 'SystemSettings', name: 'SystemSettings' };
/** More boxes than this would crowd a page, so they share one column that names the ticked ones. */
const BOXES_SIDE_BY_SIDE = 3;

/** The one description of what a printed or mailed document shows. It takes the stored document. */
export async function sheetOf(
  rendering: Rendering,
  right: 'print' | 'email',
  doc: Document,
): Promise<Sheet> {
  const { access, company, voice } = rendering;
  const doctype =
    access.schema.get(doc.doctype) ?? fail('unknown-doctype', { doctype: doc.doctype });
  requireRight(access, right, doc);
  requireRight(access, 'read', doc);
  const title = await titleOf(rendering, doc);
  const marks = [voice.words.draft, undefined, voice.words.cancelled];
  return {
    locale: voice.locale,
    company: textOf(await company.get(SETTINGS), 'companyName') ?? '',
    kind: voice.label(doctype.label ?? spaced(doctype.name)),
    name: doctype.isSingle ? undefined : doc.name,
    title: title === doc.name ? undefined : title,
    mark: doctype.isSubmittable ? marks[doc.docstatus ?? 0] : undefined,
    parts: await partsOf(rendering, doctype, doc),
  };
}

/** Whether `withConfidential` would add anything to a document's sheet. */
export function hasConfidential({ access }: Reader, doc: Document): boolean {
  const [all, plain] = [shownPaths(access, doc, true), shownPaths(access, doc, false)];
  return [...all].some((path) => {
    if (plain.has(path)) return false;
    const [fieldname = '', column] = path.split('.');
    const values = column ? rowsOf(doc, fieldname).map((row) => row[column]) : [doc[fieldname]];
    return values.flat().some((value) => !isEmpty(value));
  });
}

function shownPaths(access: Reader['access'], doc: Document, withConfidential: boolean) {
  const doctype = access.schema.get(doc.doctype);
  const readable = access.fields('read', doc);
  const shown = (doctype ? access.schema.paths(doctype) : []).filter(
    ({ path, field, levels }) =>
      readable.includes(path) &&
      (withConfidential || levels === 1) &&
      !field.hidden &&
      field.fieldtype !== 'AttachImage',
  );
  return new Set(shown.map(({ path }) => path));
}

async function partsOf(rendering: Rendering, doctype: Doctype, doc: Document): Promise<Part[]> {
  const { access, voice, withConfidential } = rendering;
  const paths = shownPaths(access, doc, withConfidential);
  const fields = doctype.fields.filter(
    ({ fieldname }) => paths.has(fieldname) && fieldname !== doctype.titleField,
  );
  const tables = fields.filter(({ fieldname }) => rowsOf(doc, fieldname).length > 0);
  const tableOf = ({ formula }: Field) =>
    tables.find(
      ({ fieldname }) => formula && 'sum' in formula && formula.sum.startsWith(`${fieldname}.`),
    );
  const factsOf = async (field: Field): Promise<Fact[]> => {
    const text = await textOfField(rendering, field, doc);
    return text ? [{ label: labelOf(voice, field), text }] : [];
  };

  const parts: Part[] = [];
  const add = (section: string | undefined, facts: readonly Fact[]): void => {
    const heading = section && voice.label(section);
    const last = parts.at(-1);
    if (last?.type === 'facts' && last.heading === heading) {
      parts.splice(-1, 1, { ...last, facts: [...last.facts, ...facts] });
    } else if (facts.length > 0) {
      parts.push({ type: 'facts', heading, facts });
    }
  };
  if (doc.amendedFrom) {
    add(fields[0]?.section, [{ label: voice.words.amends, text: doc.amendedFrom }]);
  }
  for (const field of fields) {
    if (tables.includes(field)) {
      const columns = access.schema
        .childFields(field)
        .filter(({ fieldname }) => paths.has(`${field.fieldname}.${fieldname}`));
      const totals = await Promise.all(
        fields.filter((each) => tableOf(each) === field).map(factsOf),
      );
      const grid = await gridOf(rendering, columns, rowsOf(doc, field.fieldname));
      parts.push({ type: 'grid', heading: labelOf(voice, field), ...grid, totals: totals.flat() });
    } else if (field.fieldtype !== 'Table' && !tableOf(field)) {
      add(field.section, await factsOf(field));
    }
  }
  return parts;
}

async function gridOf(
  rendering: Rendering,
  fields: readonly Field[],
  rows: readonly Values[],
): Promise<Pick<Grid, 'columns' | 'rows'>> {
  const { voice } = rendering;
  const filled = fields.filter(({ fieldname }) =>
    rows.some((row) => !isEmpty(row[fieldname]) && row[fieldname] !== false),
  );
  const boxes = filled.filter(({ fieldtype }) => fieldtype === 'Check');
  const folded = boxes.length > BOXES_SIDE_BY_SIDE ? boxes : [];
  const apart = filled.filter((field) => !folded.includes(field));

  const lines: string[][] = [];
  for (const row of rows) {
    const cells: string[] = [];
    for (const field of apart) cells.push(await textOfField(rendering, field, row));
    const ticked = folded.filter(({ fieldname }) => row[fieldname]);
    if (folded.length > 0) cells.push(ticked.map((field) => labelOf(voice, field)).join(', '));
    lines.push(cells);
  }
  const columns = apart.map((field) => ({
    label: labelOf(voice, field),
    isNumber: isNumeric(field.fieldtype),
  }));
  if (folded.length > 0) columns.push({ label: voice.words.ticked, isNumber: false });
  return { columns, rows: lines };
}

async function textOfField(rendering: Rendering, field: Field, values: Values): Promise<string> {
  const { access, voice } = rendering;
  const { fieldtype, target = '' } = field;
  const value = values[field.fieldname];
  if (fieldtype === 'Check') return value ? voice.words.yes : voice.words.no;
  if (isEmpty(value)) return '';
  const text = String(value);
  switch (fieldtype) {
    case 'Select':
      return voice.label(text);
    case 'Doctype':
      return voice.label(access.schema.get(text)?.label ?? spaced(text));
    case 'Link':
      return titleOfLink(rendering, { doctype: target, name: text });
    case 'DynamicLink':
      return titleOfLink(rendering, { doctype: textOf(values, target) ?? '', name: text });
    case 'Datetime':
      // Its reader may be anywhere, so the time says which zone it is in.
      return voice.notation.dates({ dateStyle: 'medium', timeStyle: 'long' })(text);
    default:
      return noted(voice.notation, fieldtype, text);
  }
}

function labelOf(voice: Voice, field: Field): string {
  return voice.label(field.label ?? spaced(field.fieldname));
}
