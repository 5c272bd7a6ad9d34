import type { ZxcvbnFactory } from '@zxcvbn-ts/core';

/** From 0, guessed at once, to 4, very hard to guess. */
export type PasswordScore = 0 | 1 | 2 | 3 | 4;

/** The work grows faster than the length, and what is strong this far stays strong. */
const JUDGED_LENGTH = 64;

let judge: Promise<ZxcvbnFactory> | undefined;

/** A password made of its user's own address scores as the easy guess that it is. */
export async function scoreOf(password: string, user: string): Promise<PasswordScore> {
  judge ??= loadJudge().catch((error: unknown) => {
    judge = undefined;
    throw error;
  });
  const known = [user, ...user.split(/[^\p{L}\p{N}]+/u), 'keyward'];
  return (await judge).check(password.slice(0, JUDGED_LENGTH), known).score;
}

/** Its word lists are large, so they load at first use. */
async function loadJudge(): Promise<ZxcvbnFactory> {
  const [core, { dictionary, adjacencyGraphs }] = await Promise.all([
    import('@zxcvbn-ts/core'),
    import('@zxcvbn-ts/language-common'),
  ]);
  return new core.ZxcvbnFactory({ dictionary, graphs: adjacencyGraphs });
}
