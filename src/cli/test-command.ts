import { Command } from 'commander';
import { attempt } from '../errors/failure.ts';
import { JSON_FILE_LIMITS } from '../formats/json-file.ts';
import { printable } from '../formats/problem.ts';
import { checkCases } from './cases/check-cases.ts';
import { runCases } from './cases/run-cases.ts';
import { readJsonFile } from './read-json-file.ts';

const EXIT = { passed: 0, missed: 1, badFile: 2 } as const;

export function testCommand(): Command {
  return (
    new Command('test')
      .description('Run access cases. Exits 1 on a miss, and 2 on a bad file.')
      .argument('<FILE...>', `JSON case files, each up to ${JSON_FILE_LIMITS.bytes / 1e6} MB`)
      // Commander's own exit code for a wrong call is 1, which here means a miss.
      .exitOverride(({ exitCode }) => process.exit(exitCode && EXIT.badFile))
      .action(async (files: string[]) => {
        process.exitCode = await testFiles(files, console);
      })
  );
}

/** Returns the exit code. With a bad file nothing runs, so no total ever leaves a file out. */
export async function testFiles(files: readonly string[], output: Pick<Console, 'log' | 'error'>) {
  const suites = [];
  for (const name of files) {
    const read = await attempt(async () => {
      const file = await readJsonFile(name);
      return { file, cases: file.accept(checkCases(file.value)) };
    });
    if (read.ok) suites.push(read.value);
    else output.error(read.error.message);
  }
  if (suites.length < files.length) return EXIT.badFile;

  const count = { passed: 0, failed: 0 };
  for (const { file, cases } of suites) {
    for (const { caseName, path, question, misses } of runCases(cases)) {
      count[misses.length === 0 ? 'passed' : 'failed']++;
      if (misses.length === 0) continue;
      const { line, column } = file.locate({ path, message: question });
      const lines = [`${file.name}:${line}:${column}: ${caseName}`, question, ...misses];
      output.log(`${lines.map(printable).join('\n  ')}\n`);
    }
  }
  output.log(`${count.passed} passed, ${count.failed} failed`);
  return count.failed === 0 ? EXIT.passed : EXIT.missed;
}
