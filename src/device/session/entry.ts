import { requireSignInHours } from '../../commands/sign-in-hours.ts';
import { fail, hasCode } from '../../errors/failure.ts';
import type { Arrival, FurtherStep, SignInOutcome } from '../../protocol/auth.ts';
import type { StepAnswer } from '../../protocol/sessions.ts';
import type { Admission, UnlockSecret } from '../accounts/admission.ts';
import type { Services } from '../services.ts';
import { deliverBeforeSignIn } from '../sync/deliver.ts';
import { post } from '../sync/server-api.ts';
import { isRefusal, noteRefusal } from './refusal.ts';
import type { Session } from './session.ts';

/** What every way in works with. */
export interface Door {
  readonly services: Services;
  open(admission: Admission): Promise<Session>;
}

/** A step that the server asks for, and how to go on from its answer. */
export interface Pending {
  readonly further: FurtherStep;
  answer(answer: StepAnswer): Promise<Entry>;
}

export type Entry = Session | Pending;

/** One way of proving a user to the server. */
export type AskServer = (arrival: Arrival) => Promise<SignInOutcome>;

export async function arrivalAt({ accounts }: Services): Promise<Arrival> {
  const tickets = (await accounts.all()).map((account) => account.ticket);
  return { device: await accounts.deviceId(), tickets };
}

/** A full sign-in. */
export async function enterByServer(
  door: Door,
  ask: AskServer,
  secret: UnlockSecret,
): Promise<Entry> {
  await deliverBeforeSignIn(door.services);
  return enterOn(door, await ask(await arrivalAt(door.services)), secret);
}

export async function enterOn(
  door: Door,
  outcome: SignInOutcome,
  secret: UnlockSecret,
): Promise<Entry> {
  if (!('step' in outcome)) {
    const { storeSignIn } = await import('../accounts/store-sign-in.ts');
    return door.open(await storeSignIn(door.services, outcome, secret));
  }
  return {
    further: outcome,
    async answer(answer) {
      const next = await answerStep(door.services, outcome, answer);
      if ('done' in next) fail('step-expired');
      const isNewPassword = outcome.step.kind === 'new-password';
      return enterOn(door, next, isNewPassword ? { ...secret, password: answer.password } : secret);
    },
  };
}

/**
 * Goes in with the vault's key, which needs the server only once the offline allowance has run out.
 * A session goes on unless it has ended. Refuses with `sign-in-required` when only that will do.
 * `isVouchedFor`: the server has just judged the user's hours, which it knows better than the vault.
 */
export async function enterWithKey(
  door: Door,
  admission: Admission,
  { isVouchedFor = false } = {},
): Promise<Entry> {
  const { platform, sessions } = door.services;
  const session = await door.open(admission);
  try {
    if (!isVouchedFor) requireSignInHours(session.standpoint.account, platform.now());
    const { id } = await session.connection.session();
    const isRunning = (await sessions.current(admission.enrolment))?.id === id;
    if (!isRunning || session.hasTimedOut) await session.connection.begin();
    const further = (await session.allowance.isOver()) ? await confirm(session) : undefined;
    if (!further) return session;
    // The step's answer must find this same session going on.
    await session.noteActivity();
    await session.close();
    return {
      further,
      async answer(answer) {
        await answerStep(door.services, further, answer);
        return enterWithKey(door, admission, { isVouchedFor });
      },
    };
  } catch (error) {
    await session.close();
    throw error;
  }
}

export function answerStep({ platform }: Services, { challenge }: FurtherStep, answer: StepAnswer) {
  return post(platform, 'step', { ...answer, challenge });
}

async function confirm(session: Session): Promise<FurtherStep | undefined> {
  try {
    const further = await session.connection.resume({ takesStep: true });
    if (!further) await session.allowance.confirm();
    return further;
  } catch (error) {
    if (hasCode(error, 'offline')) fail('offline-too-long');
    if (!isRefusal(error)) throw error;
    await noteRefusal({ session, failure: error.failure });
    if (hasCode(error, 'sign-in-required', 'unknown-enrolment')) fail('sign-in-required');
    // Locked or displaced while it was away. Its user is here with their secret, so it starts afresh.
    await session.connection.begin();
    return confirm(session);
  }
}
