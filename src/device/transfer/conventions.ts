import type { Field } from '../../engine/doctype.ts';
import { type Ambiguity, ambiguityIn } from '../../formats/ambiguity.ts';
import type { GridRow } from '../../formats/grid.ts';
import { CENTURIES, DATE_ORDERS, type DateStyle, readMoment } from '../../formats/read-date.ts';
import { DECIMAL_MARKS, readNumber } from '../../formats/read-number.ts';
import { isNumeric } from '../../words/notation.ts';
import type { FileQuestion, ImportChoices, QuestionKind } from '../api/transfer.ts';
import type { FileColumn } from './file-columns.ts';

/** How the matched columns write numbers and dates, and what about that the file leaves open. */
export function conventionsOf(
  rows: readonly GridRow[],
  columns: readonly (FileColumn | undefined)[],
  answers: ImportChoices['answers'],
  thisYear: number,
) {
  const questions: FileQuestion[] = [];

  function textsOf(isWanted: (field: Field) => boolean): Map<string, number> {
    const places = columns.flatMap((column, at) => (column && isWanted(column.field) ? [at] : []));
    const texts = new Map<string, number>();
    for (const { line, cells } of rows) {
      for (const cell of places.map((at) => cells[at])) {
        if (typeof cell === 'string' && !texts.has(cell)) texts.set(cell, line);
      }
    }
    return texts;
  }

  /** The one choice, once a cell depends on it and it is known. Else all of them. */
  function settle<Choice extends string>(
    kind: QuestionKind,
    choices: readonly Choice[],
    found: Ambiguity<Choice> | undefined,
  ): readonly Choice[] {
    if (!found) return choices;
    const { line, text, readings, evident } = found;
    const answer = choices.find((choice) => choice === answers?.[kind]) ?? evident;
    const isEvident = answer !== undefined && answer === evident;
    questions.push({ kind, example: { line, text }, readings, answer, isEvident });
    return answer === undefined ? choices : [answer];
  }

  const numbers = textsOf(({ fieldtype }) => isNumeric(fieldtype));
  const marks = settle(
    'decimalMark',
    DECIMAL_MARKS,
    ambiguityIn(numbers, DECIMAL_MARKS, readNumber),
  );

  const days = textsOf(({ fieldtype }) => fieldtype === 'Date' || fieldtype === 'Datetime');
  const dayOf = (text: string, order: DateStyle['order'], century: DateStyle['century']) =>
    readMoment(text, { order, century, thisYear })?.day;
  const byOrder = ambiguityIn(days, DATE_ORDERS, (text, order) => dayOf(text, order, 'ahead'));
  const orders = settle('dateOrder', DATE_ORDERS, byOrder);
  // Which part is the year is not known until the order is.
  const byCentury =
    byOrder && orders.length > 1
      ? undefined
      : ambiguityIn(days, CENTURIES, (text, century) =>
          orders.map((order) => dayOf(text, order, century)).find(Boolean),
        );
  const [century = 'ahead'] = settle('century', CENTURIES, byCentury);
  return { questions, marks, dates: orders.map((order) => ({ order, century, thisYear })) };
}
