import type { Context } from 'hono';
import { fail } from '../../errors/failure.ts';
import type { Company } from '../company/company.ts';
import { readRequest } from '../http/read-request.ts';
import type { Router } from '../http/router.ts';
import { type RestCaller, restCallerOf } from './caller.ts';
import { openApi } from './openapi.ts';
import { findShown, list } from './read.ts';
import { type Asked, RefusalLog } from './refusal-log.ts';
import { ACTIONS, act, actionBody, create, documentBody, update } from './write.ts';

const LIST = '/api/resource/:doctype';
const DOCUMENT = `${LIST}/:name` as const;

export function bindRest(router: Router, company: Company): void {
  const { hono } = router;
  const refusals = new RefusalLog(company);
  const callerOf = (context: Context): Promise<RestCaller> => {
    const client = router.clientOf(context);
    const { headers } = context.req.raw;
    return router.limited('rest', client, () => restCallerOf(company, headers, client, refusals));
  };
  async function answer(
    context: Context,
    asked: Asked,
    work: (caller: RestCaller) => Promise<object>,
  ): Promise<Response> {
    const caller = await callerOf(context);
    try {
      return context.json(await work(caller));
    } catch (error) {
      await refusals.requestRefused(caller, asked, error);
      throw error;
    }
  }

  hono.get('/api/openapi.json', async (context) => {
    // A stranger is told the routes, but not the company's doctypes.
    const caller = context.req.header('authorization') ? await callerOf(context) : undefined;
    const access = caller && (await company.read(async ({ accessOf }) => accessOf(caller.user)));
    return context.json(openApi(company.origin, access));
  });

  hono.get(LIST, (context) => {
    const { doctype } = context.req.param();
    return answer(context, { subject: 'read', doctype }, ({ user }) =>
      list(company, user, doctype, context.req.query()),
    );
  });

  hono.post(LIST, (context) => {
    const { doctype } = context.req.param();
    return answer(context, { subject: 'create', doctype }, async (caller) => {
      const body = await readRequest(context.req.raw, documentBody);
      return { data: await create(company, caller, doctype, body) };
    });
  });

  hono.get(DOCUMENT, (context) => {
    const ref = context.req.param();
    return answer(context, { subject: 'read', ...ref }, async ({ user }) => ({
      data: await company.read(({ db, accessOf }) => findShown(db, accessOf(user), ref)),
    }));
  });

  hono.put(DOCUMENT, (context) => {
    const ref = context.req.param();
    return answer(context, { subject: 'update', ...ref }, async (caller) => {
      const body = await readRequest(context.req.raw, documentBody);
      return { data: await update(company, caller, ref, body) };
    });
  });

  hono.delete(DOCUMENT, (context) => {
    const ref = context.req.param();
    return answer(context, { subject: 'delete', ...ref }, async (caller) => {
      await act(company, caller, ref, 'delete', await readRequest(context.req.raw, actionBody));
      return { data: 'ok' };
    });
  });

  hono.post(`${DOCUMENT}/:action`, (context) => {
    const { req } = context;
    const { action, ...ref } = req.param();
    const type =
      ACTIONS.find((each) => each === action) ??
      fail('unknown-route', { route: `POST ${req.path}` });
    return answer(context, { subject: type, ...ref }, async (caller) => ({
      data: await act(company, caller, ref, type, await readRequest(req.raw, actionBody)),
    }));
  });
}
