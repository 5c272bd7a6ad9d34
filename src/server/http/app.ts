import { join } from 'node:path';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { compress } from 'hono/compress';
import { fail } from '../../errors/failure.ts';
import { EVENTS_PATH } from '../../protocol/routes.ts';
import { bindActivity } from '../activity/routes.ts';
import { receiveDeviceEvents } from '../audit-trail/device-events.ts';
import { bindAuthentication } from '../auth/routes.ts';
import { confirmRestore, restoreNoticeFor } from '../backup/notice.ts';
import type { Range } from '../auth/addresses.ts';
import type { Company } from '../company/company.ts';
import { DEMO } from '../company/demo.ts';
import { needsSetup, setUp } from '../company/setup.ts';
import { receiveCopyReport } from '../devices/copy-report.ts';
import type { Mailer } from '../mail/mailer.ts';
import { bindWaysIn } from '../onboarding/routes.ts';
import { dormantKeys } from '../oversight/dormant-keys.ts';
import { bindRest } from '../rest/routes.ts';
import type { Live } from '../sync/live.ts';
import { listOlder } from '../sync/older.ts';
import { pull } from '../sync/pull.ts';
import { push } from '../sync/push.ts';
import { reconcile } from '../sync/reconcile.ts';
import { reviewList } from '../sync/review-list.ts';
import { review } from '../sync/review.ts';
import { managedRestrictions } from '../sync/restrictions.ts';
import { runNow } from '../sync/run-now.ts';
import { survey } from '../sync/survey.ts';
import { errorReply } from './error-reply.ts';
import { eventStream } from './events.ts';
import { COMPRESSED_FROM } from './json-reply.ts';
import { Router } from './router.ts';
import { securityHeaders } from './security-headers.ts';

export interface AppOptions {
  readonly company: Company;
  readonly live: Live;
  readonly mailer: Mailer;
  readonly demo: boolean;
  readonly proxies: readonly Range[];
  /** The built app. Without one, only the API is served. */
  readonly appFolder: string | undefined;
}

export function createApp(options: AppOptions): Hono {
  const app = new Hono();
  app.use(securityHeaders, compress({ threshold: COMPRESSED_FROM }), async (context, next) => {
    await next();
    context.res.headers.set('Cache-Control', cacheRule(context.req.path, context.res.ok));
  });
  app.route('/', api(options));
  if (options.appFolder !== undefined) {
    app.get('*', serveStatic({ root: options.appFolder, precompressed: true }));
    const page = serveStatic({ path: join(options.appFolder, 'index.html') });
    app.get('*', (context, next) => (isScreen(context.req.path) ? page(context, next) : next()));
  }
  app.all('*', ({ req }) => fail('unknown-route', { route: `${req.method} ${req.path}` }));
  app.onError((error, context) => errorReply(error, context, options.company.logger));
  return app;
}

function api({ company, live, mailer, demo, proxies }: AppOptions): Hono {
  const router = new Router(company, proxies);
  router.open('info', () =>
    company.read(async ({ engine }) => ({
      needsSetup: needsSetup(engine),
      origin: company.origin,
      demo: demo ? DEMO : undefined,
    })),
  );
  router.open('setup', setUp);
  bindAuthentication(router);
  router.open('push', push);
  router.open('device-events', receiveDeviceEvents);
  router.signedIn('command', runNow);
  router.signedIn('restore-notice', restoreNoticeFor);
  router.signedIn('confirm-restore', confirmRestore);
  router.signedIn('restrictions', managedRestrictions);
  router.signedIn('dormant-keys', dormantKeys);
  router.signedIn('pull', pull);
  router.signedIn('reconcile', reconcile);
  router.signedIn('survey', survey);
  router.signedIn('older', listOlder);
  router.signedIn('copy-report', receiveCopyReport);
  router.signedIn('review-list', reviewList);
  router.signedIn('review', review);
  router.hono.get(EVENTS_PATH, async (context) =>
    eventStream(context, live, await router.callerOf(context)),
  );
  router.hono.get('/api/health', (context) =>
    router.limited('health', router.clientOf(context), () =>
      company.read(async () => context.json({ status: 'ok' })),
    ),
  );
  bindActivity(router);
  bindWaysIn(router, mailer);
  bindRest(router, company);
  return router.hono;
}

function isScreen(path: string): boolean {
  return !/^\/(api|assets)(\/|$)/.test(path);
}

function cacheRule(path: string, isFound: boolean): string {
  if (path.startsWith('/api/')) return 'no-store';
  return isFound && path.startsWith('/assets/')
    ? 'public, max-age=31536000, immutable'
    : 'no-cache';
}
