import type { Change } from '../../commands/context.ts';
import { KeywardError, attempt } from '../../errors/failure.ts';
import type { Proposal, Series, Step } from '../api/preview.ts';
import type { Desk } from '../workspace/desk.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { save } from './save.ts';
import { requireEveryone } from './standing-in.ts';

/** What the very commands of the save would change. Nothing is saved, and no refusal is recorded. */
export async function proposedChanges(workspace: Workspace, proposal: Proposal) {
  if ('steps' in proposal) return rehearsed(workspace, proposal);
  const changes = await workspace.use((desk) =>
    changesOf(desk, proposal, async (command) => {
      const result = await desk.company.decide(command, {}, desk.now);
      if (!result.ok) throw new KeywardError(result.error);
      return result.value;
    }),
  );
  return { changes, refused: 0 };
}

/** On a copy, since one step can decide the next: of the last two Administrators, one must stay. */
async function rehearsed(workspace: Workspace, { steps, skipsRefused }: Series) {
  await workspace.use(requireEveryone);
  const onCopy = workspace.rehearse();
  const changes: Change[] = [];
  let refused = 0;
  for (const step of steps) {
    const result = await onCopy((desk) => attempt(() => changesOf(desk, step, desk.run)));
    if (result.ok) changes.push(...result.value);
    else if (++refused === steps.length || !skipsRefused) throw new KeywardError(result.error);
  }
  return { changes, refused };
}

async function changesOf(desk: Desk, step: Step, decide: Desk['run']): Promise<Change[]> {
  const changes: Change[] = [];
  const run: Desk['run'] = async (command) => {
    const made = await decide(command);
    changes.push(...made);
    return made;
  };
  if ('remove' in step) {
    for (const name of step.remove) {
      const ref = { doctype: step.doctype, name };
      await run({ type: 'delete', ...ref, base: (await desk.company.get(ref))?.version ?? 0 });
    }
  } else {
    await save({ ...desk, run }, step);
  }
  return changes;
}
