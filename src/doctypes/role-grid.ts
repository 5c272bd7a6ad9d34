/** A Role's rows as a grid of doctypes by rights, and edits to it that keep the row rules. */
import type { Doctype } from '../engine/doctype.ts';
import type { Row, Values } from '../engine/document.ts';
import { type Scope, grantOf } from '../engine/grants.ts';
import { roleRow } from '../engine/records.ts';
import { RIGHTS, type Right, SUBMISSION, bitOf, flagOf } from '../engine/rights.ts';
import type { Schema } from '../engine/schema.ts';
import { PRESETS, type Preset, givenByPreset, rightsOfPreset } from './presets.ts';
import { prerequisitesOf } from './row-rules.ts';
import { SCOPES } from './rows.ts';

/** How far a right goes. */
export type Reach = 'none' | Scope;

export interface GridPlace {
  readonly docType: string;
  readonly level: number;
}

/** One doctype at one field level. */
export interface GridLine extends GridPlace {
  /** The paths of the fields that a level above 0 covers. */
  readonly fields: readonly string[];
  /** The widest scope of each right that exists here. */
  readonly cells: Readonly<Partial<Record<Right, Reach>>>;
  /** Rights on all documents that also have an owner's row, which skips restrictions. */
  readonly alsoOwn: readonly Right[];
  /** Absent where none fits. */
  readonly preset: Preset | undefined;
}

/** The flags of the three rows that one line stands for. */
type Flags = Record<Scope, Set<Right>>;

export function gridOf(rows: readonly Values[], schema: Schema): GridLine[] {
  return schema.parents.flatMap((doctype) => {
    const own = rows.filter((row) => row.docType === doctype.name);
    const paths = schema.paths(doctype);
    const levels = new Set([
      0,
      ...paths.map(({ field }) => field.permLevel ?? 0),
      ...own.map((row) => roleRow(row).permLevel),
    ]);
    return [...levels]
      .toSorted((a, b) => a - b)
      .map((level) => {
        const place = { docType: doctype.name, level };
        const flags = flagsAt(own, place);
        const rights = rightsAt(doctype, level);
        const covered = paths.filter(({ field }) => level > 0 && field.permLevel === level);
        return {
          ...place,
          fields: covered.map(({ path }) => path),
          cells: Object.fromEntries(rights.map((right) => [right, shownReach(flags, right)])),
          alsoOwn: rights.filter(
            (right) => flags.all.has(right) && (flags.own.has(right) || flags.team.has(right)),
          ),
          preset: level === 0 ? presetIn(flags, doctype) : undefined,
        };
      });
  });
}

/** What the right needs is raised with it, and what needs it is lowered with it. Nothing else moves. */
export function withCell(
  rows: readonly Row[],
  cell: GridPlace & { readonly right: Right; readonly reach: Reach },
  newId: () => string,
): Row[] {
  const flags = flagsAt(rows, cell);
  move(flags, cell.right, cell.reach);
  return withFlags(rows, cell, flags, newId);
}

/** Rights outside the presets stay, but reach no further than the preset does. */
export function withLinePreset(
  rows: readonly Row[],
  { doctype, preset, scope }: { doctype: Doctype; preset: Preset; scope: Scope },
  newId: () => string,
): Row[] {
  const place = { docType: doctype.name, level: 0 };
  const flags = flagsAt(rows, place);
  const given = givenByPreset(preset, doctype);
  const ladder = rightsOfPreset('Full', doctype);
  for (const right of RIGHTS) {
    if (given.includes(right)) move(flags, right, scope);
    else if (preset === 'None' || ladder.includes(right)) move(flags, right, 'none');
    else if (rank(reachOf(flags, right)) > rank(scope)) move(flags, right, scope);
  }
  return withFlags(rows, place, flags, newId);
}

function move(flags: Flags, right: Right, reach: Reach): void {
  const from = reachOf(flags, right);
  if (from === reach) return;
  const dependants = RIGHTS.filter((other) => prerequisitesOf(other).includes(right));
  for (const other of dependants) {
    if (rank(reachOf(flags, other)) > rank(reach)) move(flags, other, reach);
  }
  const needs = prerequisitesOf(right);
  if (reach !== 'none') for (const each of [right, ...needs]) flags[reach].add(each);

  for (const scope of SCOPES) {
    const row = flags[scope];
    if (scope === reach || dependants.some((other) => row.has(other))) continue;
    if (!row.delete(right)) continue;
    // An owner's row skips restrictions, so one that only carried this right must not linger.
    const isLeftOver = (each: Right): boolean =>
      needs.includes(each) && rank(reachOf(flags, each)) > rank(scope);
    if ([...row].every(isLeftOver)) row.clear();
  }
}

function rank(reach: Reach): number {
  return reach === 'none' ? -1 : SCOPES.indexOf(reach);
}

function reachOf(flags: Flags, ...rights: Right[]): Reach {
  return SCOPES.findLast((scope) => rights.some((right) => flags[scope].has(right))) ?? 'none';
}

function shownReach(flags: Flags, right: Right): Reach {
  return right === 'select' ? reachOf(flags, 'select', 'read') : reachOf(flags, right);
}

function rightsAt(doctype: Doctype, level: number): Right[] {
  if (level > 0) return ['read', 'write'];
  return RIGHTS.filter((right) => doctype.isSubmittable || !(bitOf(right) & SUBMISSION));
}

function presetIn(flags: Flags, doctype: Doctype): Preset | undefined {
  const scope = reachOf(flags, 'read');
  if (scope === 'none') return reachOf(flags, ...RIGHTS) === 'none' ? 'None' : undefined;
  const ladder = rightsOfPreset('Full', doctype).filter((right) => right !== 'select');
  return PRESETS.find((preset) => {
    const given = rightsOfPreset(preset, doctype);
    return ladder.every(
      (right) => reachOf(flags, right) === (given.includes(right) ? scope : 'none'),
    );
  });
}

function scopeAt(values: Values, { docType, level }: GridPlace): Scope | undefined {
  const row = roleRow(values);
  return row.docType === docType && row.permLevel === level ? grantOf(row).scope : undefined;
}

function flagsAt(rows: readonly Values[], place: GridPlace): Flags {
  const flags: Flags = { own: new Set(), team: new Set(), all: new Set() };
  for (const row of rows) {
    const scope = scopeAt(row, place);
    if (!scope) continue;
    for (const right of RIGHTS) if (row[flagOf(right)]) flags[scope].add(right);
  }
  return flags;
}

/** Rows keep their ids and their order, so that edits to other cells merge with this one. */
function withFlags(rows: readonly Row[], place: GridPlace, flags: Flags, newId: () => string) {
  const columns = (scope: Scope): Values =>
    Object.fromEntries(RIGHTS.map((right) => [flagOf(right), flags[scope].has(right)]));
  const kept = rows.flatMap((row): Row | [] => {
    const scope = scopeAt(row, place);
    if (!scope) return row;
    return flags[scope].size > 0 ? { ...row, ...columns(scope) } : [];
  });
  const added = SCOPES.filter(
    (scope) => flags[scope].size > 0 && !rows.some((row) => scopeAt(row, place) === scope),
  ).map((scope) => ({
    id: newId(),
    docType: place.docType,
    permLevel: place.level,
    ifOwner: scope === 'own',
    ifTeam: scope === 'team',
    ...columns(scope),
  }));
  return [...kept, ...added];
}
