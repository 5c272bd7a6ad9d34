import type { z } from 'zod';
import { BUILT_IN_DOCTYPES } from '../../doctypes/built-in/index.ts';
import { checkDoctypes } from '../../doctypes/check/check-doctypes.ts';
import type { Doctype } from '../../engine/doctype.ts';
import { type NamedDocument, type Values, textOf } from '../../engine/document.ts';
import { instantOf } from '../../engine/period.ts';
import { Schema } from '../../engine/schema.ts';
import {
  type Checked,
  type Problem,
  checkShape,
  quote,
  repeats,
  under,
  unknown,
  verdict,
} from '../../formats/problem.ts';
import { type Case, type Expectation, caseFileShape } from './case-shape.ts';
import { recordShapes } from './record-shapes.ts';

export interface CaseFile {
  readonly now: Date;
  /** The file's own, and the built-in ones that it does not replace. */
  readonly doctypes: readonly Doctype[];
  readonly cases: readonly Case[];
}

interface Model {
  readonly schema: Schema;
  readonly shapes: ReadonlyMap<string, z.ZodType>;
}

/** Refuses what would make a case test something other than its author meant. */
export function checkCases(data: unknown): Checked<CaseFile> {
  const shaped = checkShape(caseFileShape, data);
  if (!shaped.ok) return shaped;
  const { now, cases } = shaped.value;

  const declared = shaped.value.doctypes.map((doctype) => (doctype as Values | null)?.name);
  const builtIn = BUILT_IN_DOCTYPES.filter(({ name }) => !declared.includes(name));
  const own = checkDoctypes(shaped.value.doctypes, builtIn);
  if (!own.ok) return { ok: false, problems: under(['doctypes'], own.problems) };

  const schema = new Schema([...builtIn, ...own.value]);
  const model = { schema, shapes: recordShapes(schema) };
  const problems = cases.flatMap((each, index) =>
    under(['cases', index], [...problemsInCase(each, model)]),
  );
  return verdict(
    { now: new Date(instantOf(now, NaN)), doctypes: schema.doctypes, cases },
    problems,
  );
}

function* problemsInCase({ records, expect }: Case, model: Model): Iterable<Problem> {
  // A doctype that is absent may still be linked to, or be asked about to see it refused.
  const known = new Set([
    ...model.schema.doctypes.flatMap(({ name, fields }) => [
      name,
      ...fields.flatMap(({ fieldtype, target }) => (fieldtype === 'Link' && target) || []),
    ]),
    ...expect.flatMap((expectation) => ('docType' in expectation && expectation.docType) || []),
  ]);
  for (const [index, record] of records.entries()) {
    const problems = known.has(record.doctype)
      ? [...problemsInDocument(record, model), ...problemsInHolder(record)]
      : [{ path: ['doctype'], message: unknown('doctype', record.doctype, [...known]) }];
    yield* under(['records', index], problems);
  }
  const twice = repeats(records, ({ doctype, name }) =>
    model.schema.get(doctype)?.isSingle ? doctype : `${doctype}/${name}`,
  );
  for (const index of twice) {
    yield { path: ['records', index, 'name'], message: 'An earlier record is this same document.' };
  }
  for (const doctype of model.schema.parents) yield* cyclesIn(doctype, records);
  for (const [index, expectation] of expect.entries()) {
    yield* under(['expect', index], problemsInSubject(expectation, records, model));
  }
}

function problemsInDocument(doc: { doctype: string }, { shapes }: Model): readonly Problem[] {
  const shape = shapes.get(doc.doctype);
  const checked = shape && checkShape(shape, doc);
  return !checked || checked.ok ? [] : checked.problems;
}

const HOLDERS = new Map([
  ['DocShare', ['user', 'team', 'everyone']],
  ['UserPermission', ['user', 'team']],
]);

function problemsInHolder(record: NamedDocument): Problem[] {
  const keys = HOLDERS.get(record.doctype);
  if (!keys || keys.filter((key) => record[key]).length === 1) return [];
  return [{ path: [], message: `A ${record.doctype} has exactly one of ${keys.join(', ')}.` }];
}

function* cyclesIn(
  { name: tree, parentField }: Doctype,
  records: readonly NamedDocument[],
): Iterable<Problem> {
  if (parentField === undefined) return;
  const nodes = records.filter((record) => record.doctype === tree);
  const unvisited = new Map(nodes.map((node) => [node.name, node]));
  for (const start of nodes) {
    const trail: NamedDocument[] = [];
    let name: string | undefined = start.name;
    for (let node = unvisited.get(name); node; node = unvisited.get(name ?? '')) {
      unvisited.delete(node.name);
      trail.push(node);
      name = textOf(node, parentField);
    }
    const again = trail.find((node) => node.name === name);
    if (!again) continue;
    const cycle = [...trail.slice(trail.indexOf(again)), again].map((node) => quote(node.name));
    const shown = cycle.length > 8 ? [...cycle.slice(0, 7), '…'] : cycle;
    const message = `The ${tree} tree has a cycle: ${shown.join(' under ')}.`;
    yield { path: ['records', records.indexOf(again), parentField], message };
  }
}

function problemsInSubject(
  expectation: Expectation,
  records: readonly NamedDocument[],
  model: Model,
): readonly Problem[] {
  if (expectation.ask !== 'can' && expectation.ask !== 'fields') return [];
  const { doc, docType, docName } = expectation;
  if (doc && docName === undefined && (docType ?? doc.doctype) === doc.doctype) {
    return under(['doc'], problemsInDocument(doc, model));
  }
  if (doc || docType === undefined || docName === undefined) {
    return [{ path: [], message: 'Give docType with docName, or else an unsaved doc.' }];
  }
  const names = records.filter(({ doctype }) => doctype === docType).map(({ name }) => name);
  if (names.includes(docName)) return [];
  if (names.length === 0 && !model.schema.get(docType)) {
    const doctypes = model.schema.parents.map(({ name }) => name);
    return [{ path: ['docType'], message: unknown('doctype', docType, doctypes) }];
  }
  return [{ path: ['docName'], message: unknown(`${docType} record`, docName, names) }];
}
