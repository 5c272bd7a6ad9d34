import { z } from 'zod';
import { rightShape } from '../../doctypes/check/doctype-shape.ts';
import { instantOf } from '../../engine/period.ts';
import { quote, unknown } from '../../formats/problem.ts';

export const timeShape = z
  .string()
  .refine(
    (time) =>
      !Number.isNaN(instantOf(time, NaN)) && z.iso.date().safeParse(time.slice(0, 10)).success,
    {
      error: ({ input }) => `Expected a time such as "2026-06-01T12:00:00Z", not ${quote(input)}.`,
    },
  );

const name = z.string().min(1);
const names = z.array(z.string());
const description = z.string().optional();

const asked = { user: z.string().nullable(), description };
const onDoctype = { ...asked, right: rightShape, docType: name };
const onDocument = {
  ...asked,
  docType: name.optional(),
  docName: name.optional(),
  doc: z.looseObject({ doctype: name, name: z.string().optional() }).optional(),
};

const ASKS = [
  z.strictObject({ ask: z.literal('can'), ...onDocument, right: rightShape, is: z.boolean() }),
  z.strictObject({ ask: z.literal('canAny'), ...onDoctype, is: z.boolean() }),
  z.strictObject({ ask: z.literal('list'), ...onDoctype, is: names }),
  z.strictObject({
    ask: z.literal('fields'),
    ...onDocument,
    right: z.enum(['read', 'write']),
    is: names,
  }),
  z.strictObject({ ask: z.literal('roles'), ...asked, is: names }),
] as const;

const expectation = z.discriminatedUnion('ask', ASKS, {
  error: ({ code, input }) =>
    code === 'invalid_union'
      ? unknown(
          'ask',
          (input as { ask?: unknown }).ask,
          ASKS.map(({ shape }) => shape.ask.value),
        )
      : undefined,
});

const accessCase = z.strictObject({
  name,
  description,
  records: z.array(z.looseObject({ doctype: name, name })),
  expect: z.array(expectation).min(1),
});

/** The doctypes are left to `checkDoctypes`, and each record's fields to `recordShapes`. */
export const caseFileShape = z.strictObject({
  description,
  now: timeShape,
  doctypes: z.array(z.unknown()),
  cases: z.array(accessCase).min(1),
});

export type Expectation = z.infer<typeof expectation>;
export type Case = z.infer<typeof accessCase>;
