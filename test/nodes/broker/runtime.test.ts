import { expect, test } from 'vitest';
import { startBroker } from '../../support/broker';
import { callsOf, helper, loadFlow, send } from '../../support/flows';
import { deploy, eventually, flowOf, startPublishing, statusText, untilRetained } from '../publish/flow';

async function startGuardedBroker() {
  const attempts = [];
  const authenticate = (_client, user, password, answer) => {
    attempts.push(user);
    answer(null, user === 'anna' && String(password) === 'se#cret');
  };
  return Object.assign(await startBroker({ authenticate }), { attempts });
}

test('says online and offline under a client id that a deploy does not change', async () => {
  const broker = await startPublishing();
  const [clientId] = broker.clientIds;
  expect(clientId).toMatch(/^weather[\da-f]{16}$/);
  await deploy(flowOf(broker));
  await eventually(() => expect(statusText()).toBe('connected'));
  await helper.unload();
  expect(broker.clientIds).toEqual([clientId, clientId]);
  expect(broker.payloads(`weather/_connections/${clientId}`)).toEqual([
    'online',
    'offline',
    'online',
    'offline',
  ]);
});

test('takes a client id and a status topic of the user, and leaves a will there', async () => {
  const broker = await startBroker();
  await loadFlow(flowOf(broker, {}, { clientId: 'attic', statusTopic: 'attic/status' }));
  await untilRetained(broker, { 'attic/status': 'online' });
  for (const socket of broker.sockets) socket.destroy();
  await eventually(() => expect(broker.payloads('attic/status')).toEqual(['online', 'offline', 'online']));
  expect(broker.clientIds).toEqual(['attic', 'attic']);
});

test('logs in with its credentials', async () => {
  await loadFlow(flowOf(await startGuardedBroker()), { b: { user: 'anna', password: 'se#cret' } });
  await eventually(() => expect(statusText()).toBe('connected'));
});

test('logs in with what is typed into the address', async () => {
  const { url } = await startGuardedBroker();
  await loadFlow(flowOf({ url: url.replace('//', '//anna:se#cret@') }));
  await eventually(() => expect(statusText()).toBe('connected'));
});

test('names a wrong password once, however often it tries, and never shows it', async () => {
  const { url, attempts } = await startGuardedBroker();
  await loadFlow(flowOf({ url: url.replace('//', '//anna:mistaken@') }));
  await eventually(() => expect(attempts).toHaveLength(3));
  expect(statusText()).toContain('password');
  expect(callsOf('b', 'warn')).toEqual([expect.stringMatching(`^Broker offline: .* ${url}`)]);
  expect(JSON.stringify([callsOf('b', 'warn'), callsOf('o', 'status')])).not.toContain('mistaken');
});

test.each([
  ['refuses a subscription', (_client, _subscription, answer) => answer(null, null)],
  ['closes the connection for a subscription', (_client, _subscription, answer) => answer(new Error('No.'))],
])('goes on without reading from a broker that %s', async (_kind, authorizeSubscribe) => {
  const broker = await startBroker({ authorizeSubscribe });
  await loadFlow(flowOf(broker, { homeAssistant: true }, { clientId: 'attic' }));
  await send('o', { payload: 'fog' });
  await untilRetained(broker, { 'weather/garden/status': 'online', 'weather/_connections/attic': 'online' });
  await eventually(() => expect(statusText()).toBe('connected: fog'));
  expect(broker.clientIds.length).toBeLessThan(5);
});
