import type { Doctype, PermissionRow } from '../engine/doctype.ts';
import { RIGHTS, type Right, flagOf } from '../engine/rights.ts';

export const PRESETS = ['None', 'Read', 'Add', 'Edit', 'Full'] as const;

export type Preset = (typeof PRESETS)[number];

type Submittable = Pick<Doctype, 'isSubmittable'>;

/** Each preset includes those before it, so Add can create a document but not change it later. */
export function rightsOfPreset(preset: Preset, doctype: Submittable): Right[] {
  const submission: Right[] = doctype.isSubmittable ? ['submit', 'cancel', 'amend'] : [];
  const steps: Right[][] = [
    [],
    ['read', 'select'],
    ['create'],
    ['write'],
    ['delete', ...submission],
  ];
  return steps.slice(0, PRESETS.indexOf(preset) + 1).flat();
}

/**
 * What choosing a preset turns on. A reader may also run reports, which show nothing more; but a row
 * without that right still amounts to its preset.
 */
export function givenByPreset(preset: Preset, doctype: Submittable): Right[] {
  return preset === 'None' ? [] : [...rightsOfPreset(preset, doctype), 'report'];
}

/** The preset that a level-0 row amounts to, if any. Rights such as print are beside the point. */
export function presetOf(row: PermissionRow, doctype: Submittable): Preset | undefined {
  if (RIGHTS.every((right) => !row[flagOf(right)])) return 'None';
  const ladder = rightsOfPreset('Full', doctype).filter((right) => right !== 'select');
  return PRESETS.slice(1).find((preset) => {
    const rights = rightsOfPreset(preset, doctype);
    return ladder.every((right) => Boolean(row[flagOf(right)]) === rights.includes(right));
  });
}

/** Sets every flag of a level-0 row. Rights outside the presets stay, where they still can. */
export function withPreset<Row extends PermissionRow>(
  row: Row,
  preset: Preset,
  doctype: Submittable,
): Row {
  const given = givenByPreset(preset, doctype);
  const ladder = rightsOfPreset('Full', { isSubmittable: true });
  const stays = (right: Right): boolean =>
    given.includes(right === 'import' ? 'create' : 'read') && Boolean(row[flagOf(right)]);
  const flags = RIGHTS.map((right) => [
    flagOf(right),
    given.includes(right) || (!ladder.includes(right) && stays(right)),
  ]);
  return { ...row, ...Object.fromEntries(flags) };
}
