// What programs and flows rely on. A snapshot here may gain entries; it may never lose or change one.
import { expect, test } from 'vitest';
import { SETTINGS as average } from '../nodes/average/config';
import { SETTINGS as broker } from '../nodes/broker/config';
import { SETTINGS as fetch } from '../nodes/fetch/config';
import { SETTINGS as format } from '../nodes/format/config';
import { SETTINGS as parse } from '../nodes/parse/config';
import { SETTINGS as publish } from '../nodes/publish/config';
import { SETTINGS as rule } from '../nodes/rule/config';
import { SETTINGS as station } from '../nodes/station/config';
import * as library from '../src';
import { sample, summaryOver } from './support/samples';

test("the library's exports", () => {
  expect(Object.keys(library).sort()).toMatchSnapshot();
});

test('the fields of a Summary, which has all of a Report', () => {
  expect(summaryOver(30, [sample(0, { condition: 'light rain', temperature: 8 })])).toMatchSnapshot();
});

test.each(Object.entries({ fetch, parse, average, format, publish, broker, rule, station }))(
  'the settings of weather-%s',
  (_, settings) => {
    const described = Object.entries(settings).map(([name, setting]) => [
      name,
      `${JSON.stringify(setting.default)}: ${setting.expects}`,
    ]);
    expect(Object.fromEntries(described)).toMatchSnapshot();
  },
);
