import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FORMAT } from '../../../src/publishing/saved';
import { decodeSnapshot } from '../../../nodes/shared/storage/format';
import { at, observed, publisherOf } from '../../publishing/support';
import { weatherSubject } from '../../../src/publishing/subject';

const fixture = (name) => readFileSync(join(import.meta.dirname, `fixtures/${name}.json`), 'utf8');
const SETTINGS = {
  onlyPlace: null,
  plainIds: true,
  homeAssistant: true,
  connectionTopic: 'weather/_connections/attic',
};
/** Leeds got its suffix while there was a place called leeds. */
const ROOT = 'weather/leeds_1a97e443dc';

test('a file of version 2 opens whole', () => {
  const saved = decodeSnapshot(FORMAT, fixture('version-2')).state;
  const { retained, take, save } = publisherOf(SETTINGS, {}, { saved, now: at(10) });
  expect(retained).toMatchObject({
    [`${ROOT}/code`]: 'light_rain',
    [`${ROOT}/temperature`]: '4',
    [`${ROOT}/windows/last_24_h/code`]: 'mist',
    [`${ROOT}/rules/awning`]: 'true',
  });
  take(
    observed('light rain', 10, { source: saved.groups[0].weather.report.source, precipitationTotal: 10.6 }),
    at(10),
    weatherSubject('Leeds'),
  );
  expect(save()).toMatchObject({
    groups: [{ rain: { total: 0.6 } }, { sender: { id: 'day', isWired: true } }, {}],
    removed: ['weather/leeds'],
  });
});

test('topics with an owner of version 1 are taken up with no file', () => {
  const retained = JSON.parse(fixture('owner-version-1'));
  const { save } = publisherOf(SETTINGS, {}, { retained, now: at(10) });
  expect(retained).toMatchObject({ [`${ROOT}/temperature`]: '4', [`${ROOT}/status`]: 'online' });
  expect(save().groups).toMatchObject([
    { subject: { place: 'Leeds' }, weather: { report: { code: 'light_rain' } } },
    { subject: { name: 'Awning' }, rule: { answer: { state: true } } },
  ]);
});
