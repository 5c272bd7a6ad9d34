import { settable } from '../../commands/rights.ts';
import { type Mask, READ, WRITE } from '../../engine/rights.ts';
import type { OpenFields } from '../api/console.ts';
import type { Desk } from '../workspace/desk.ts';

/** What a screen offers to filter by or to change. Each document is still judged by itself. */
export function openFields(desk: Desk, name: string): OpenFields {
  const { access, schema } = desk;
  const doctype = desk.doctype(name);
  const grants = access.on(name)?.fieldGrants ?? [];
  const pathsWith = (right: Mask): string[] => {
    const open = grants
      .filter(({ rights }) => rights & right)
      .reduce((levels, { level }) => levels | (1 << level), 1);
    return schema
      .paths(doctype)
      .filter(({ field }) => field.fieldtype !== 'Password')
      .filter(({ levels }) => access.isAdministrator || (levels & open) === levels)
      .map(({ path }) => path);
  };
  const { digests, shelves } = desk.replica.manifest;
  return {
    standing: [digests.inputs, shelves[name]?.view, access.validUntil].join(),
    readable: pathsWith(READ),
    writable: access.canAny('write', name) ? settable(access, doctype, pathsWith(WRITE)) : [],
  };
}
