import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { GUST, RAIN } from '../../rules/support';
import { callsOf, collect, helper, loadFlow, send } from '../../support/flows';
import { scratchFolder } from '../../support/folders';
import { iso } from '../../support/samples';
import { deploy, journalAt, pass, until } from '../average/support';

const flowOf = (settings = {}, wires = ['out']) => [
  { id: 'rule', type: 'weather-rule', wires: [wires], ...settings },
  { id: 'out', type: 'helper', wires: [] },
  { id: 'other', type: 'helper', wires: [] },
];

async function start(settings = {}, runtimeSettings = {}) {
  helper.settings(runtimeSettings);
  await loadFlow(flowOf(settings));
  const out = collect('out');
  await until(() => callsOf('rule', 'status').length > 0);
  return out;
}

const payloads = (messages) => messages.map(({ payload }) => payload);

test("with no settings it tells of rain, and passes on nothing of the sensor's message but its topic", async () => {
  const out = await start();
  await send('rule', { payload: 'light snow', topic: 'garden', retain: true, url: 'somewhere' });
  const reason = 'Rain or snow now.';
  expect(out).toEqual([
    {
      _msgid: expect.any(String),
      topic: 'garden',
      payload: true,
      reason,
      rule: { id: 'rule', name: 'rain or snow', state: true, reason, since: iso(0) },
    },
  ]);
});

test('a plain Inject node asks for the answer, which may be the reason, and other numbers are refused', async () => {
  const out = await start({ sendOn: 'flush', onPayloadType: 'reason' });
  await send('rule', { payload: 'rain' });
  await send('rule', { payload: Date.now(), topic: '' });
  expect([payloads(out), callsOf('rule', 'error')]).toEqual([['Rain or snow now.'], []]);
  await send('rule', { payload: 61 });
  expect([out.length, callsOf('rule', 'error').length]).toEqual([1, 1]);
});

test('sends the chosen payloads', async () => {
  const out = await start({
    onPayloadType: 'json',
    onPayload: '{"position": 0}',
    offPayloadType: 'num',
    offPayload: '100',
    unknownPayloadType: 'nothing',
    maxAgeMinutes: 1,
  });
  for (const payload of ['rain', 'clear']) await send('rule', { payload });
  await pass(2);
  await send('rule', { payload: 'clear' });
  expect(payloads(out)).toEqual([{ position: 0 }, 100, 100]);
});

test('can be silent until it is asked', async () => {
  const out = await start({ sendOn: 'flush' });
  for (const payload of ['rain', 'clear']) await send('rule', { payload });
  expect(out).toEqual([]);
  await send('rule', { flush: true, zone: 2 });
  expect(out).toMatchObject([{ payload: false, zone: 2 }]);
  expect(out[0]).not.toHaveProperty('flush');
});

test('answers for each topic, and a reset forgets one', async () => {
  const out = await start({ perTopic: true, rules: [GUST] });
  await send('rule', { topic: 'north', payload: { windGust: 13 } });
  await send('rule', { topic: 'south', payload: { windGust: 3 } });
  await pass(1);
  expect(callsOf('rule', 'status').at(-1).text).toBe('yes for 1 of 2 places');
  await send('rule', { topic: 'north', reset: true });
  await send('rule', { topic: 'north', payload: { windGust: 3 } });
  expect(out.map(({ topic, payload }) => `${topic} ${payload}`)).toEqual([
    'north true',
    'south false',
    'north false',
  ]);
});

test('says yes in time if nothing ever arrives', async () => {
  const out = await start({ ifUnknown: 'on', maxAgeMinutes: 3 });
  await pass(3);
  expect(payloads(out)).toEqual([true]);
});

test('bad input and bad settings are errors that can be caught', async () => {
  const out = await start();
  const caught = collect('caught');
  await send('rule', { payload: 'rain' });
  await send('rule', { payload: 'purple elephants' });
  await send('rule', { flush: true });
  expect([payloads(out), caught.length]).toEqual([[true, true], 1]);
  await deploy(flowOf({ onPayloadType: 'json', onPayload: '{' }));
  expect(callsOf('rule', 'error').at(-1)).toContain('The payload for yes must be JSON');
});

test('a deploy repeats nothing, unless the node has a new receiver', async () => {
  await start();
  await send('rule', { payload: 'rain' });
  await deploy(flowOf());
  const out = collect('out');
  await pass(1);
  expect(out).toEqual([]);
  await deploy(flowOf({}, ['out', 'other']));
  const other = collect('other');
  await pass(1);
  expect(payloads(other)).toEqual([true]);
});

const AWNING = { rules: [GUST, { ...RAIN, when: 'last', minutes: 20 }], offAfterMinutes: 10 };

test('a crash loses neither the history nor the wait', async () => {
  const [userDir, crashed] = [scratchFolder(), scratchFolder()];
  const journal = join(userDir, 'weather-type', 'rule.journal');
  await start(AWNING, { userDir });
  await send('rule', { payload: { windGust: 3, condition: 'clear' } });
  await pass(1);
  await until(() => existsSync(join(userDir, 'weather-type', 'rule.rule.json')));
  await send('rule', { payload: { windGust: 13, condition: 'rain' } });
  await send('rule', { payload: { windGust: 3, condition: 'clear' } });
  await pass(2);
  await until(() => journalAt(journal).includes('"state":true'));
  cpSync(userDir, crashed, { recursive: true });
  await helper.unload();

  const out = await start(AWNING, { userDir: crashed });
  await pass(27);
  expect(out).toEqual([]);
  await pass(2);
  expect(out).toMatchObject([{ payload: false, rule: { since: iso(31) } }]);
  await deploy([]);
  await until(() => readdirSync(join(crashed, 'weather-type')).length === 0);
});

test('a wait is saved within seconds of its start, and so is its end', async () => {
  const userDir = scratchFolder();
  const journal = () => journalAt(join(userDir, 'weather-type', 'rule.journal'));
  await start({ offAfterMinutes: 10 }, { userDir });
  await send('rule', { payload: 'rain' });
  await pass(1);
  await until(() => existsSync(join(userDir, 'weather-type', 'rule.rule.json')));
  for (const [payload, pending] of [
    ['clear', '{"state":false'],
    ['rain', 'null'],
  ]) {
    const before = journal().length;
    await send('rule', { payload });
    await pass(0.25);
    await until(() => journal().length > before);
    expect(journal().slice(before - 1)).toContain(`"pending":${pending}`);
  }
});

test('version 1 opens whole', async () => {
  const userDir = scratchFolder();
  cpSync(join(import.meta.dirname, 'fixtures/version-1'), join(userDir, 'weather-type'), { recursive: true });
  await pass(3);
  const out = await start(AWNING, { userDir });
  await pass(29);
  expect(out).toMatchObject([{ payload: false, rule: { since: iso(31) } }]);
  expect(callsOf('rule', 'warn')).toEqual([]);
});
