import type { Context } from 'hono';
import { fail } from '../../errors/failure.ts';
import type { Company } from '../company/company.ts';
import { readRequest } from '../http/read-request.ts';
import type { Router } from '../http/router.ts';
import { type RestCaller, restCallerOf } from './caller.ts';
import { openApi } from './openapi.ts';
import { findShown, list } from './read.ts';
import { ACTIONS, act, actionBody, create, documentBody, update } from './write.ts';

const LIST = '/api/resource/:doctype';
const DOCUMENT = `${LIST}/:name` as const;

export function bindRest(router: Router, company: Company): void {
  const { hono } = router;
  const callerOf = (context: Context): Promise<RestCaller> => {
    const client = router.clientOf(context);
    const { headers } = context.req.raw;
    return router.limited('rest', client, () => restCallerOf(company, headers, client));
  };

  hono.get('/api/openapi.json', async (context) => {
    // A stranger is told the routes, but not the company's doctypes.
    const caller = context.req.header('authorization') ? await callerOf(context) : undefined;
    const access = caller && (await company.read(async ({ accessOf }) => accessOf(caller.user)));
    return context.json(openApi(company.origin, access));
  });

  hono.get(LIST, async (context) => {
    const { user } = await callerOf(context);
    const { req } = context;
    return context.json(await list(company, user, req.param('doctype'), req.query()));
  });

  hono.post(LIST, async (context) => {
    const caller = await callerOf(context);
    const body = await readRequest(context.req.raw, documentBody);
    return context.json({
      data: await create(company, caller, context.req.param('doctype'), body),
    });
  });

  hono.get(DOCUMENT, async (context) => {
    const { user } = await callerOf(context);
    const ref = context.req.param();
    const data = await company.read(({ db, accessOf }) => findShown(db, accessOf(user), ref));
    return context.json({ data });
  });

  hono.put(DOCUMENT, async (context) => {
    const caller = await callerOf(context);
    const body = await readRequest(context.req.raw, documentBody);
    return context.json({ data: await update(company, caller, context.req.param(), body) });
  });

  hono.delete(DOCUMENT, async (context) => {
    const caller = await callerOf(context);
    const body = await readRequest(context.req.raw, actionBody);
    await act(company, caller, context.req.param(), 'delete', body);
    return context.json({ data: 'ok' });
  });

  hono.post(`${DOCUMENT}/:action`, async (context) => {
    const { req } = context;
    const { action, ...ref } = req.param();
    const type =
      ACTIONS.find((each) => each === action) ??
      fail('unknown-route', { route: `POST ${req.path}` });
    const caller = await callerOf(context);
    const body = await readRequest(req.raw, actionBody);
    return context.json({ data: await act(company, caller, ref, type, body) });
  });
}
