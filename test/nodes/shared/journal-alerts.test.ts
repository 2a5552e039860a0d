import { expect, test } from 'vitest';
import { Journal } from '../../../nodes/shared/storage/journal';
import { at, averager, iso, sample } from '../../support/samples';

const flood = (index = 0) => ({
  event: `Flood Warning ${index}`,
  severity: index ? null : 'severe',
  from: iso(0),
  to: null,
});
const nowcast = (minute) =>
  Array.from({ length: 60 }, (_, step) => ({ time: iso(minute + step), precipitationRate: 1 }));

/** The Summary at that minute after a crash, and the bytes that were written. */
function crashed(reports, minute) {
  const journal = new Journal(averager());
  const entries = reports.flatMap((report) => {
    journal.note('', report, Date.parse(report.time));
    return journal.drain();
  });
  const after = averager();
  new Journal(after).replay(entries.map((entry) => JSON.parse(entry)));
  return { summary: after.flush(null, at(minute))[0].result, bytes: entries.join().length };
}

test('alerts and the nowcast outlive a crash', () => {
  const { summary } = crashed(
    [sample(0, { alerts: [flood(), flood(1)], forecast: { minutely: nowcast(0) } })],
    1,
  );
  expect(summary).toMatchObject({
    alerts: [flood(), flood(1)],
    flags: { severe: true },
    forecast: { minutely: nowcast(0).slice(1) },
  });
});

test('so does their withdrawal, and their return', () => {
  const reports = [[flood()], [], [flood()]].map((alerts, minute) => sample(minute, { alerts }));
  expect(crashed(reports.slice(0, 2), 3).summary).toMatchObject({ alerts: [], flags: { severe: false } });
  expect(crashed(reports, 3).summary.alerts).toEqual([flood()]);
});

test('a day of them each minute stays within the budget, and the alerts are still held', () => {
  const alerts = Array.from({ length: 40 }, (_, index) => flood(index));
  const reports = Array.from({ length: 1440 }, (_, minute) =>
    sample(minute, { alerts, forecast: { minutely: nowcast(minute) } }),
  );
  const { summary, bytes } = crashed(reports, 1440);
  expect(bytes).toBeLessThan(3_500_000);
  expect(summary.alerts).toHaveLength(40);
});
