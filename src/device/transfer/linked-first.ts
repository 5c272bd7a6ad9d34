import { textOf } from '../../engine/document.ts';
import type { Schema } from '../../engine/schema.ts';
import type { ImportRecord } from './record.ts';

/** The records in their order, but each after those of its doctype that it links to, as in a tree. */
export function linkedFirst<Given extends ImportRecord>(
  schema: Schema,
  records: readonly Given[],
): Given[] {
  const named = new Map(
    records.filter(({ name }) => name).map((each) => [`${each.doctype}/${each.name}`, each]),
  );
  const linkedFrom = ({ doctype, values }: Given): Given[] =>
    (schema.get(doctype)?.fields ?? [])
      .filter(({ fieldtype, target }) => fieldtype === 'Link' && target === doctype)
      .flatMap(({ fieldname }) => named.get(`${doctype}/${textOf(values, fieldname)}`) ?? []);

  const met = new Set<Given>();
  const ordered = new Set<Given>();
  // A stack of its own, since a chain of links may be as long as the file.
  const waiting = records.toReversed();
  for (let record = waiting.pop(); record; record = waiting.pop()) {
    const before = met.has(record) ? [] : linkedFrom(record).filter((each) => !met.has(each));
    met.add(record);
    if (before.length > 0) waiting.push(record, ...before);
    else ordered.add(record);
  }
  return [...ordered];
}
