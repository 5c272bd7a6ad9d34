/** How long some work takes, in milliseconds. */
export function timeOf(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)];
}

/**
 * The median time of each piece of work, in milliseconds. They take turns in short rounds, so that
 * whatever else the machine does falls on all alike. The first quarter of the rounds only warms up.
 */
export function sideBySide(works, rounds = 200) {
  const times = works.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, work] of works.entries()) times[index].push(timeOf(work));
  }
  return times.map((each) => quantile(each.slice(rounds / 4), 0.5));
}

/** How long some asynchronous work takes, in milliseconds. */
export async function durationOf(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export const median = (values) => quantile(values, 0.5);
