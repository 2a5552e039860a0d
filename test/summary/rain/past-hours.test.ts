import { describe, expect, test } from 'vitest';
import { parse } from '../../../src';
import { at, averager, iso } from '../../support/samples';

describe('the hours of a reply', () => {
  const reply = (minute, first, amounts) => {
    const hourly = amounts.map((precipitation, hour) => ({ time: iso(first + hour * 60), precipitation }));
    return parse({ source: 's', forecast: { hourly } }, { now: at(minute) }).val;
  };

  test('count once they are over, as the newest reply has them', () => {
    const running = averager({ length: 1440 });
    expect(running.receive('', reply(190, 0, [1, 0, 0, 8, 8]), at(190))[0].precipitation).toBe(1);
    expect(running.receive('', reply(250, 0, [2, 0, 0, 3, 8]), at(250))[0].precipitation).toBe(5);
  });

  test('are in the Report, with dry ones joined', () => {
    expect(reply(190, 0, [1, 0, 0, 8]).pastPrecipitation).toEqual([
      { from: iso(0), to: iso(60), amount: 1 },
      { from: iso(60), to: iso(180), amount: 0 },
    ]);
  });

  test('count as they pass where the service sends no past', () => {
    const running = averager({ length: 1440 });
    const sent = [10, 40, 70, 90].flatMap((minute) =>
      running.receive('', reply(minute, minute < 60 ? 0 : 60, [2, 2, 2]), at(minute)),
    );
    expect(sent.at(-1).precipitation).toBe(3);
  });
});
