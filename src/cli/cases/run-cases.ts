import type { UserAccess } from '../../engine/access.ts';
import type { DocumentLike, NamedDocument } from '../../engine/document.ts';
import { CompanyEngine } from '../../engine/engine.ts';
import type { Right } from '../../engine/rights.ts';
import { reasonOf } from '../../engine/reason.ts';
import { type Path, quote } from '../../formats/problem.ts';
import type { Expectation } from './case-shape.ts';
import type { CaseFile } from './check-cases.ts';

export interface Outcome {
  readonly caseName: string;
  /** Of the expectation, in its file. */
  readonly path: Path;
  readonly question: string;
  /** How the answer differs, and why. Empty when it is as expected. */
  readonly misses: readonly string[];
}

export function runCases({ now, doctypes, cases }: CaseFile): Outcome[] {
  return cases.flatMap(({ name, records, expect }, caseIndex) => {
    const engine = new CompanyEngine({ doctypes, records });
    return expect.map((expectation, index) => ({
      caseName: name,
      path: ['cases', caseIndex, 'expect', index],
      ...ask(expectation, engine.forUser(expectation.user, { now }), records),
    }));
  });
}

function ask(expectation: Expectation, access: UserAccess, records: readonly NamedDocument[]) {
  const who = access.user ?? 'a visitor';
  if (expectation.ask === 'roles') {
    return {
      question: `Which roles does ${who} hold?`,
      misses: differences(expectation.is, access.roles),
    };
  }

  const { right, docType } = expectation;
  const ofType = records.filter((record) => record.doctype === docType);
  const named = (name: string | undefined) => ofType.find((record) => record.name === name);
  const why = (subject: DocumentLike | string, asked: Right = right): string => {
    const doctype = typeof subject === 'string' ? subject : subject.doctype;
    return reasonOf({ right: asked, doctype }, access.explain(asked, subject).steps);
  };
  const answer = (is: boolean, got: boolean, subject: DocumentLike | string): string[] =>
    is === got ? [] : [`Expected ${is}, got ${got}. ${why(subject)}`];

  if (expectation.ask === 'canAny') {
    return {
      question: `May ${who} ${right} any ${docType}?`,
      misses: answer(
        expectation.is,
        access.canAny(right, expectation.docType),
        expectation.docType,
      ),
    };
  }
  if (expectation.ask === 'list') {
    const got = ofType.filter((doc) => access.can(right, doc)).map((doc) => doc.name);
    const misses = differences(expectation.is, got, (name) => {
      const doc = named(name);
      return doc ? why(doc) : 'The case has no such record.';
    });
    return { question: `Which ${docType} may ${who} ${right}?`, misses };
  }

  const doc = expectation.doc ?? named(expectation.docName);
  if (!doc) throw new TypeError('Cases are checked before they are run.');
  const what = expectation.doc ? `an unsaved ${doc.doctype}` : `${docType} ${quote(doc.name)}`;
  if (expectation.ask === 'can') {
    return {
      question: `May ${who} ${right} ${what}?`,
      misses: answer(expectation.is, access.can(right, doc), doc),
    };
  }
  const isNew = expectation.doc !== undefined;
  const needed = isNew ? 'create' : right;
  const got = access.fields(expectation.right, doc, { isNew });
  const misses = differences(expectation.is, got, (path) =>
    access.can(needed, doc) ? placeOf(path, doc, access) : why(doc, needed),
  );
  return { question: `Which fields of ${what} may ${who} ${right}?`, misses };
}

/** On a document that is open, a field's levels decide. */
function placeOf(path: string, { doctype }: DocumentLike, { schema }: UserAccess): string {
  const declared = schema.get(doctype);
  const found = declared && schema.paths(declared).find((each) => each.path === path);
  if (!found) return `${doctype} has no such field.`;
  const { field, table } = found;
  if (field.fieldtype === 'Password')
    return `It is a write-only secret at level ${field.permLevel ?? 0}.`;
  const inTable = table?.permLevel ? `, in a table at level ${table.permLevel}` : '';
  return `It is at level ${field.permLevel ?? 0}${inTable}.`;
}

/** Lists compare as sets. */
function differences(
  expected: readonly string[],
  got: readonly string[],
  why?: (name: string) => string,
): string[] {
  const beyond = (names: readonly string[], others: ReadonlySet<string>, verdict: string) =>
    [...new Set(names)]
      .filter((name) => !others.has(name))
      .map((name) => `${quote(name)} is ${verdict}. ${why?.(name) ?? ''}`.trim());
  return [
    ...beyond(expected, new Set(got), 'missing'),
    ...beyond(got, new Set(expected), 'not expected'),
  ];
}
