/**
 * What is being typed, beside the document that it was typed on. When the stored document moves
 * on, the edits follow it wherever they can without hiding that two people changed the same thing.
 */
import type { Conflict, Document, Row, Values } from '../../client/index.ts';

export interface Edits {
  readonly base: Document;
  readonly values: Values;
}

/** What the user may type into: a plain field, or a Table with those of its columns. */
export interface Editable {
  readonly fieldname: string;
  readonly columns?: readonly string[];
  readonly isSecret?: boolean;
}

export function rowsIn(value: unknown): readonly Row[] {
  return Array.isArray(value) ? value : [];
}

export function unedited(editable: readonly Editable[], base: Document): Edits {
  return { base, values: each(editable, ({ fieldname }) => base[fieldname] ?? null) };
}

export function isEdited(editable: readonly Editable[], { base, values }: Edits): boolean {
  return editable.some((field) => !isSameIn(field, base[field.fieldname], values[field.fieldname]));
}

/** Takes up others' changes. A field that both changed stays on its old base, for the save to notice. */
export function follow(editable: readonly Editable[], edits: Edits, live: Document): Edits {
  const { base, values } = edits;
  const contested = editable.filter((field) => {
    const [old, mine, theirs] = [base, values, live].map((doc) => doc[field.fieldname]);
    const pairs = [
      [old, mine],
      [old, theirs],
      [mine, theirs],
    ];
    return mine !== undefined && pairs.every(([a, b]) => !isSameIn(field, a, b));
  });
  const moved = rebase(editable, edits, live);
  if (contested.length === 0) return moved;
  return {
    base: {
      ...live,
      ...each(contested, ({ fieldname }) => base[fieldname]),
      version: base.version,
    },
    values: { ...moved.values, ...each(contested, ({ fieldname }) => values[fieldname]) },
  };
}

/** Lays the edits over `live`. They win everywhere but at the conflicts that the user `yielded`. */
export function rebase(
  editable: readonly Editable[],
  { base, values }: Edits,
  live: Document,
  yielded: readonly Pick<Conflict, 'field' | 'row'>[] = [],
): Edits {
  const isYielded = (field: string, row?: string): boolean =>
    yielded.some((place) => place.field === field && place.row === row);

  const merged = each(editable, ({ fieldname, columns }) => {
    const [old, mine, theirs] = [base, values, live].map((doc) => doc[fieldname]);
    if (mine === undefined || isYielded(fieldname)) return theirs ?? null;
    if (!columns) return isSame(old, mine) ? (theirs ?? null) : mine;

    const [before, wanted, stored] = [byId(old), byId(mine), byId(theirs)];
    return [...new Set([...stored.keys(), ...wanted.keys()])].flatMap((id): Row | Row[] => {
      const [was, my, their] = [before.get(id), wanted.get(id), stored.get(id)];
      if (isYielded(fieldname, id)) return their ?? [];
      if (!was || !my) return my ?? (was ? [] : (their ?? []));
      const changed = columns.filter((column) => !isSame(was[column], my[column]));
      if (!their) return changed.length > 0 ? my : [];
      const kept = changed.filter((column) => !isYielded(`${fieldname}.${column}`, id));
      return { ...their, ...Object.fromEntries(kept.map((column) => [column, my[column]])) };
    });
  });
  return { base: live, values: merged };
}

/** The values as a save takes them: only what may be written, and no password that was left empty. */
export function toSave(editable: readonly Editable[], values: Values): Values {
  const given = editable.filter(({ fieldname, isSecret }) => !isSecret || values[fieldname]);
  return each(given, ({ fieldname, columns }) => {
    if (!columns) return values[fieldname] ?? null;
    return rowsIn(values[fieldname]).map((row) =>
      Object.fromEntries(
        Object.entries(row).filter(([key]) => key === 'id' || columns.includes(key)),
      ),
    );
  });
}

export function withoutSecrets(editable: readonly Editable[], values: Values): Values {
  return {
    ...values,
    ...each(
      editable.filter(({ isSecret }) => isSecret),
      () => null,
    ),
  };
}

function each(fields: readonly Editable[], valueOf: (field: Editable) => unknown): Values {
  return Object.fromEntries(fields.map((field) => [field.fieldname, valueOf(field)]));
}

function byId(rows: unknown): Map<string, Row> {
  return new Map(rowsIn(rows).map((row) => [row.id, row]));
}

/** Numbers are typed as text, and an empty field may be absent, null or an unticked box. */
function isSame(a: unknown, b: unknown): boolean {
  const plain = (value: unknown): string => (value === false ? '' : String(value ?? ''));
  return plain(a) === plain(b);
}

function isSameIn({ columns }: Editable, a: unknown, b: unknown): boolean {
  if (!columns) return isSame(a, b);
  const [these, those] = [rowsIn(a), rowsIn(b)];
  return (
    these.length === those.length &&
    these.every((row, index) =>
      ['id', ...columns].every((key) => isSame(row[key], those[index]?.[key])),
    )
  );
}
