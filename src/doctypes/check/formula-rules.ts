import type { Doctype, Field, FieldType, Formula } from '../../engine/doctype.ts';
import type { FieldPath, Schema } from '../../engine/schema.ts';
import { type Path, type Problem, unknown } from '../../formats/problem.ts';

export const NUMBER_TYPES: readonly FieldType[] = ['Int', 'Float', 'Currency'];
const TEXT_TYPES: readonly FieldType[] = ['Data', 'Text', 'Link'];

export function* problemsInFormula(
  field: Field,
  doctype: Doctype,
  schema: Schema,
): Iterable<Problem> {
  const { formula } = field;
  if (!formula) return;
  const types = 'join' in formula ? TEXT_TYPES : NUMBER_TYPES;
  if (!types.includes(field.fieldtype)) {
    yield { path: ['formula'], message: `This formula needs a field of type ${types.join(', ')}.` };
  }

  const usable = schema.paths(doctype).filter(({ table }) => 'sum' in formula === Boolean(table));
  for (const [path, name] of inputsOf(formula)) {
    if ('join' in formula && name === 'name' && !doctype.isChild) continue;
    if ('join' in formula && name === 'amendedFrom' && doctype.isSubmittable) continue;
    const input = usable.find((each) => each.path === name);
    const message = input
      ? faultInInput(input, field, doctype)
      : unknown(
          'sum' in formula ? 'child field' : 'field',
          name,
          usable.map((each) => each.path),
        );
    if (message) yield { path: ['formula', ...path], message };
  }
}

function inputsOf(formula: Formula): [Path, string][] {
  if ('sum' in formula) return [[['sum'], formula.sum]];
  const [key, names] = 'join' in formula ? ['join', formula.join] : ['multiply', formula.multiply];
  return names.map((name, index) => [[key, index], name]);
}

function faultInInput({ path, field, table }: FieldPath, result: Field, { fields }: Doctype) {
  const isJoin = !NUMBER_TYPES.includes(result.fieldtype);
  if (
    isJoin
      ? ['Table', 'Password'].includes(field.fieldtype)
      : !NUMBER_TYPES.includes(field.fieldtype)
  ) {
    return `${path} is a ${field.fieldtype} field, which this formula cannot use.`;
  }
  if (field.formula && !table && fields.indexOf(field) >= fields.indexOf(result)) {
    return `Formulas are worked out in order, so ${path} must come before ${result.fieldname}.`;
  }
  // Levels are independent: whoever reads the result is only sure to read its level and level 0.
  const hidden = [field.permLevel, table?.permLevel].find(
    (level) => level && level !== result.permLevel,
  );
  return hidden
    ? `${result.fieldname} would reveal ${path}, which needs level ${hidden}. Put both at that level.`
    : undefined;
}
