import { quantile } from './measure.js';
import { fanOut } from './trade/fan-out.js';
import { pushRate } from './trade/pushes.js';
import { DIALECTS, KEEPERS } from './trade/seeded-company.js';
import { HEAP_CAP, withServer } from './trade/served-company.js';
import { pullTimes, syncTimes } from './trade/syncs.js';

const [KIOSK, MARKET] = Object.keys(KEEPERS);
const TWICE = { atMost: 2 };

export default async function server(report) {
  if (DIALECTS.length === 1)
    console.log('\nPostgreSQL is left out: KEYWARD_TEST_DATABASE is not set.');
  for (const dialect of DIALECTS) {
    report.heading(`The server on ${dialect}, its heap capped at ${HEAP_CAP} MB`);
    await withServer(dialect, 1_000_000, async (large) => {
      await withServer(dialect, 10_000, (small) => compare(report, small, large));

      const market = await syncTimes(large.port, MARKET);
      report.figure(`First sync of ${market.documents}, among 1,000,000`, market.first, 'ms');
      report.figure('Their reconcile', market.again, 'ms');
      report.figure('Commands accepted a second', await pushRate(large.port), '', {
        atLeast: 1_000,
      });
      const delays = await fanOut(large.port);
      report.figure('A change reaches 25 of 500 devices, median', quantile(delays, 0.5), 'ms');
      report.figure('The same, 95th percentile', quantile(delays, 0.95), 'ms', { atMost: 1_000 });
      report.figure("The server's peak memory over all this", large.peakMemory(), 'MB');
    });
  }
}

async function compare(report, small, large) {
  const syncs = [await syncTimes(small.port, KIOSK), await syncTimes(large.port, KIOSK)];
  const pulls = await pullTimes([small.port, large.port], KIOSK);
  const both = (label, [few, many], key) => {
    report.figure(`${label}, among 10,000`, few[key], 'ms');
    report.figure(`${label}, among 1,000,000`, many[key], 'ms');
    report.figure('The second over the first', many[key] / few[key], 'times', TWICE);
  };
  both('A pull of one change', pulls, 'one');
  both('A pull of none', pulls, 'none');
  both(`First sync of ${syncs[0].documents}`, syncs, 'first');
  both('Their reconcile', syncs, 'again');
}
