import { BUILT_IN_DOCTYPES } from '../../doctypes/built-in/index.ts';
import type { Database } from '../storage/database.ts';
import { Company, type CompanyOptions } from './company.ts';

/** For a command run beside the server: it knows the built-in doctypes, and none of the company's. */
export function openBare(
  database: Database,
  { clock, logger }: Pick<CompanyOptions, 'clock' | 'logger'>,
): Promise<Company> {
  return Company.open({ database, doctypes: BUILT_IN_DOCTYPES, clock, logger });
}
