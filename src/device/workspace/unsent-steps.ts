import type { Command } from '../../commands/command.ts';
import type { Change } from '../../commands/context.ts';
import { keyOf } from '../../commands/links.ts';
import { targetOf } from '../../commands/policies/doc-share.ts';
import type { Ref } from '../../engine/document.ts';

export interface UnsentStep {
  readonly command: Command;
  readonly at: string;
  readonly changes: readonly Change[];
}

/** The commands that the confirmed documents do not reflect yet, by the documents that they concern. */
export class UnsentSteps {
  readonly #byDocument = new Map<string, UnsentStep[]>();

  add(step: UnsentStep): void {
    const shared = step.changes.flatMap(({ doctype, before, after }) =>
      doctype === 'DocShare' ? [before, after].flatMap((doc) => (doc ? targetOf(doc) : [])) : [],
    );
    for (const key of new Set([...step.changes, ...shared].map(keyOf))) {
      const steps = this.#byDocument.get(key) ?? [];
      steps.push(step);
      this.#byDocument.set(key, steps);
    }
    for (const change of step.changes) if (!change.after) this.#byDocument.delete(keyOf(change));
  }

  /** Oldest first. */
  about(ref: Ref): readonly UnsentStep[] {
    return this.#byDocument.get(keyOf(ref)) ?? [];
  }

  clear(): void {
    this.#byDocument.clear();
  }
}
