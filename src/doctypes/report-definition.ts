import * as z from 'zod/mini';

/** The server reads each given report on every pull, so one is kept small. */
export const DEFINITION_LENGTH = 10_000;

const definitionShape = z.object({
  doctype: z.string(),
  filters: z.array(z.tuple([z.string(), z.string(), z.unknown()])),
  groups: z
    .array(z.object({ path: z.string(), period: z.optional(z.enum(['day', 'month', 'year'])) }))
    .check(z.maxLength(2)),
  sums: z.array(z.string()).check(z.maxLength(20)),
  chart: z.optional(z.string()),
});

/** The right shape. Whether it fits the doctypes of the day is judged each time that it runs. */
export type StoredDefinition = z.infer<typeof definitionShape>;

export function asDefinition(value: unknown): StoredDefinition | undefined {
  return definitionShape.safeParse(value).data;
}

/** Takes a Report's `definition`. */
export function definitionIn(text: unknown): StoredDefinition | undefined {
  try {
    return asDefinition(JSON.parse(String(text)));
  } catch {
    return undefined;
  }
}
