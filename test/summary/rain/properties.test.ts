import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { at, averager, iso, sample } from '../../support/samples';

/** From 21:00 until 05:00, so that midnight falls in the rain. It is dry in the first hour and the last two. */
const [BEGIN, MIDNIGHT, END] = [-180, 0, 300];
const SEEDED = { seed: 20_261_221, numRuns: 60 };
// A run plays nine hours, which takes long on a busy machine.
vi.setConfig({ testTimeout: 120_000 });

const showers = fc.array(
  fc.record({
    start: fc.integer({ min: BEGIN + 60, max: END - 180 }),
    minutes: fc.integer({ min: 1, max: 60 }),
    rate: fc.constantFrom(0.6, 1.2, 3, 6),
  }),
  { minLength: 1, maxLength: 4 },
);

/** The true rainfall, as the millimetres that fell from one minute to another. */
function rainfallOf(list) {
  return (from, to) =>
    list.reduce((sum, { start, minutes, rate }) => {
      return sum + (Math.max(Math.min(to, start + minutes) - Math.max(from, start), 0) * rate) / 60;
    }, 0);
}

/** Each gives a message's fields for one minute. A form that loses nothing may fall silent for a while. */
const FORMS = {
  counter: {
    tell: ({ fell, minute }) => ({ precipitationTotal: 812 + fell(BEGIN, minute) }),
    losesNothing: true,
  },
  reset: {
    tell: ({ fell, minute, event }) => ({
      precipitationTotal: minute <= event ? 812 + fell(BEGIN, minute) : fell(event, minute),
    }),
  },
  glitch: {
    tell: ({ fell, minute, event, gap }) => ({
      precipitationTotal:
        minute > event && minute < event + 90 ? (gap % 2) * 6553 : 812 + fell(BEGIN, minute),
    }),
    losesNothing: true,
  },
  daily: {
    tell: ({ fell, minute }) => ({
      precipitationToday: 3 * Number(minute <= MIDNIGHT) + fell(minute > MIDNIGHT ? MIDNIGHT : BEGIN, minute),
    }),
  },
  dailyInAnotherZone: {
    tell: ({ fell, minute }) => ({
      precipitationToday: minute > 120 ? fell(120, minute) : 30 + fell(BEGIN, minute),
    }),
  },
  stuckCounter: {
    tell: (moment) => ({ precipitationTotal: 812, ...FORMS.daily.tell(moment) }),
  },
  sinceLast: { tell: ({ fell, minute, gap }) => ({ precipitation: fell(minute - gap, minute) }) },
  records: {
    tell: ({ fell, minute, gap }) => ({
      precipitation: fell(minute - gap, minute),
      precipitationMinutes: gap,
    }),
  },
  rolling: {
    tell: ({ fell, minute }) => ({ precipitation: fell(minute - 60, minute), precipitationMinutes: 60 }),
  },
  rate: { tell: ({ fell, minute, gap }) => ({ precipitationRate: (fell(minute, minute + gap) * 60) / gap }) },
  pastHours: {
    tell: ({ fell, minute }) => ({
      forecast: {
        hourly: Array.from({ length: 14 }, (_, index) => BEGIN + 60 * (index - 3)).map((start) => ({
          time: iso(start),
          // What is still to come is a forecast, and a wrong one.
          precipitation: start + 60 <= minute ? fell(start, start + 60) : 9,
        })),
      },
    }),
    losesNothing: true,
  },
};

const senders = fc.array(
  fc.record({
    form: fc.constantFrom(...Object.keys(FORMS)),
    gap: fc.constantFrom(2, 3, 5, 10),
    delay: fc.integer({ min: 0, max: 4 }),
    event: fc.integer({ min: -12, max: 9 }).map((tens) => tens * 10),
    silence: fc.record({
      start: fc.integer({ min: BEGIN + 30, max: 100 }),
      minutes: fc.integer({ min: 0, max: 100 }),
    }),
    repeats: fc.boolean(),
  }),
  { minLength: 1, maxLength: 3 },
);

function messagesOf(fell, list) {
  const all = list.flatMap((sender, index) => sentBy(fell, sender, `gauge ${index}`));
  return (minute) => all.filter(([arrival]) => arrival === minute).map(([, report]) => report);
}

function sentBy(fell, { form, gap, delay, event, silence, repeats }, source) {
  const { tell, losesNothing } = FORMS[form];
  const sent = [];
  for (let minute = BEGIN; minute <= END; minute += gap) {
    if (losesNothing && minute > silence.start && minute < silence.start + silence.minutes) continue;
    const report = sample(
      minute,
      tell({ fell, minute, gap, event: event - ((event - BEGIN) % gap) }),
      source,
    );
    sent.push([minute + delay, report]);
    if (repeats) sent.push([minute + delay + gap + 1, report]);
  }
  return sent;
}

/** Plays it through a node that is restarted once, and gives all that was sent. */
function summariesOf(plan, arriving, restart) {
  let running = averager(plan);
  const sent = [];
  for (let minute = BEGIN; minute <= END + 60; minute++) {
    if (minute === restart) {
      const stored = JSON.stringify(running.save());
      running = averager(plan);
      running.restore(JSON.parse(stored));
    }
    if (minute % 5 === 0) sent.push(...running.tick(at(minute)).map(({ result }) => result));
    for (const report of arriving(minute)) sent.push(...running.receive('', report, at(minute)));
  }
  return [...sent, running.flush(null, at(END + 61)).at(-1).result];
}

const restarts = fc.integer({ min: BEGIN, max: END });
const combinations = fc.constantFrom('blend', 'priority');
const known = (sent, field) => sent.map((summary) => summary[field]).filter((value) => value !== null);

/** Gauges that take turns share out the time between two readings evenly, and not by what fell in it. */
function about(expected, list) {
  const slack = list.length === 1 ? 0.05 : 0.3 + expected * 0.05;
  return (actual) => Math.abs(actual - expected) <= slack;
}

test('a window gives back the rain, in whatever forms it was told', () => {
  fc.assert(
    fc.property(showers, senders, restarts, combinations, (rain, list, restart, combine) => {
      const fell = rainfallOf(rain);
      const sent = summariesOf({ length: 1440, combine }, messagesOf(fell, list), restart);
      expect(sent.at(-1).precipitation).toSatisfy(about(fell(BEGIN, END), list));

      // Rain in a silence over midnight cannot be put on the right day, so today may then have more or less of it.
      const mayFallSilent = list.some(({ form }) => FORMS[form].losesNothing);
      const today = sent.at(-1).precipitationToday;
      const expected = mayFallSilent ? Math.min(today, fell(BEGIN, END)) : fell(MIDNIGHT, END);
      expect(today).toSatisfy(about(expected, list));

      const totals = known(sent, 'precipitationTotal');
      expect(totals).toEqual(totals.toSorted((a, b) => a - b));
      expect(totals.at(-1) - totals[0]).toSatisfy(about(fell(BEGIN, END), list));
      for (const isSecondDay of [false, true]) {
        const day = sent.filter(({ to }) => to > iso(MIDNIGHT) === isSecondDay);
        const todays = known(day, 'precipitationToday');
        expect(todays).toEqual(todays.toSorted((a, b) => a - b));
      }
    }),
    SEEDED,
  );
});

test('fixed blocks add up to it', () => {
  fc.assert(
    fc.property(showers, senders, restarts, fc.constantFrom(5, 15, 60), (rain, list, restart, length) => {
      const fell = rainfallOf(rain);
      const sent = summariesOf({ windowType: 'fixed', length }, messagesOf(fell, list), restart);
      expect(known(sent, 'precipitation').reduce((sum, amount) => sum + amount)).toSatisfy(
        about(fell(BEGIN, END), list),
      );
    }),
    SEEDED,
  );
});

test('an average of averages gives it back too', () => {
  fc.assert(
    fc.property(showers, senders, fc.constantFrom('sliding', 'fixed'), (rain, list, windowType) => {
      const fell = rainfallOf(rain);
      const first = summariesOf({ windowType, length: 30 }, messagesOf(fell, list), null);
      const second = averager({ length: 1440 });
      const last = first.flatMap((summary) => second.receive('', summary, Date.parse(summary.time))).at(-1);
      expect(last.precipitation).toSatisfy(about(fell(BEGIN, END), list));
    }),
    { ...SEEDED, numRuns: 20 },
  );
});
