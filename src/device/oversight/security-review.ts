import { OVERSIGHT, reviewDaysOf } from '../../doctypes/built-in/oversight-settings.ts';
import { attempt } from '../../errors/failure.ts';
import { collator } from '../../query/compare.ts';
import type { Check, CheckResult, Finding, Fix, SecurityReview } from '../api/oversight.ts';
import type { Desk } from '../workspace/desk.ts';
import { devices } from './device-check.ts';
import type { Finder } from './finding.ts';
import { openRights, shares, unusedRoles } from './grant-checks.ts';
import { requireHoldings } from './holdings.ts';
import { brokenPairs, dormantAccounts, secondFactor } from './people-checks.ts';

const DAY = 86_400_000;
const FIRST_FEW = 5;

/** The gravest first. */
const FINDERS: { readonly [Kind in Check]: Finder<Kind> } = {
  brokenPairs,
  secondFactor,
  openRights,
  shares,
  devices,
  dormantAccounts,
  unusedRoles,
};

export async function securityReview(
  desk: Desk,
  limits: Partial<Record<Check, number>>,
): Promise<SecurityReview> {
  const days = reviewDaysOf(await desk.company.get(OVERSIGHT));
  const results: CheckResult[] = [];
  for (const check of Object.keys(FINDERS) as Check[]) {
    const found: Finding[] | undefined = await FINDERS[check](desk, +desk.now - days * DAY);
    const sorted = (found ?? []).toSorted((a, b) => collator.compare(a.title, b.title));
    const findings: Finding[] = [];
    for (const finding of sorted.slice(0, limits[check] ?? FIRST_FEW)) {
      findings.push({ ...finding, fixes: await possible(desk, finding.fixes) });
    }
    results.push({ check, total: found?.length, findings });
  }
  return { days, results, mayExport: (await attempt(() => requireHoldings(desk))).ok };
}

async function possible({ company, now }: Desk, fixes: readonly Fix[]): Promise<Fix[]> {
  const kept: Fix[] = [];
  for (const fix of fixes) if ((await company.decide(fix.command, {}, now)).ok) kept.push(fix);
  return kept;
}
