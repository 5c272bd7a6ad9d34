import { isEmpty } from '../../engine/document.ts';
import { restrictionRecord } from '../../engine/records.ts';
import { fail } from '../../errors/failure.ts';
import {
  applicableDoctypes,
  mayManage,
  requireManager,
  restrictionsOf,
  scopeOf,
} from '../restrictions.ts';
import { requireFilled } from '../rights.ts';
import type { Policy } from './policy.ts';

export const userPermissionPolicy: Policy = {
  defaults: (given) => ({ applyToAllDoctypes: isEmpty(given.applicableFor) }),

  async authorize(doc, _action, context) {
    requireFilled(doc, ['allow', 'forValue']);
    const row = restrictionRecord(doc);
    requireManager(row, row.allow, context.access);
    if (!(await mayManage(row, context))) {
      fail('not-found', { doctype: row.allow, name: row.forValue });
    }
  },

  async guard({ after }, { engine }) {
    if (!after) return;
    const row = restrictionRecord(after);
    const { user, team, allow, forValue } = row;
    if ((user === undefined) === (team === undefined)) fail('restriction-needs-one-holder');
    const scope = scopeOf(row);
    if (scope !== undefined && !applicableDoctypes(engine.schema, allow).includes(scope)) {
      fail('restriction-checks-nothing', { allow, applicableFor: scope });
    }

    const holder = { doctype: user === undefined ? 'Team' : 'User', name: user ?? team ?? '' };
    const others = restrictionsOf(holder, engine).filter(
      (other) => other.name !== row.name && other.allow === allow,
    );
    if (others.some((other) => other.forValue === forValue && scopeOf(other) === scope)) {
      fail('restriction-duplicate', { allow, forValue });
    }
    const overlapping = others.filter(
      (other) => scope === undefined || (scopeOf(other) ?? scope) === scope,
    );
    if (row.isDefault && overlapping.some((other) => other.isDefault)) {
      fail('restriction-default-overlaps', { allow });
    }
  },
};
