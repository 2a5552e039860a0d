import { expect, test } from 'vitest';
import { eventually, startMosquitto, startNodeRed } from '../support';
import { CODE, flowOf, untilRetained, untilStatus } from './flow';

const USERS = { anna: 'right one' };
const tlsNode = (fields) => ({ id: 'trust', type: 'tls-config', cert: '', key: '', ca: '', ...fields });

test.each([
  [{}, '3.1.1'],
  [{}, '5'],
  [{ tls: true }, '3.1.1'],
  [{ webSocket: true }, '3.1.1'],
  [{ tls: true, webSocket: true }, '5'],
])('publishes with a password over %j and MQTT %s', async (transport, protocolVersion) => {
  const broker = await startMosquitto({ ...transport, users: USERS });
  const tls = transport.tls ? 'trust' : '';
  const nodeRed = await startNodeRed({
    flow: [...flowOf(broker, {}, { protocolVersion, tls }), tlsNode({ ca: broker.certificates?.ca ?? '' })],
    credentials: { b: { user: 'anna', password: USERS.anna } },
  });
  await nodeRed.inject('o', { payload: 'fog' });
  await untilRetained(broker, { [CODE]: 'fog', 'weather/garden/status': 'online' });
  expect(broker.log).toMatch(new RegExp(`as weather\\w+ \\(p${protocolVersion === '5' ? 5 : 2},`));
});

test.each(['3.1.1', '5'])(
  'a wrong password is named once and never shown, on MQTT %s',
  async (protocolVersion) => {
    const broker = await startMosquitto({ users: USERS });
    const url = broker.url.replace('//', '//anna:mistaken@');
    const nodeRed = await startNodeRed({ flow: flowOf({ url }, {}, { protocolVersion }) });
    await eventually(() => expect(broker.log.match(/not authorised/g)?.length).toBeGreaterThan(2));
    await untilStatus(nodeRed, /password/);
    expect(nodeRed.log.match(/\] Broker offline/g)).toHaveLength(1);
    expect(nodeRed.log + JSON.stringify(nodeRed.statuses('o'))).not.toContain('mistaken');
  },
);

test.each([false, true])(
  'an untrusted certificate is refused unless the user allows it (WebSocket: %s)',
  async (webSocket) => {
    const broker = await startMosquitto({ tls: true, webSocket });
    const nodeRed = await startNodeRed({ flow: flowOf(broker) });
    await untilStatus(nodeRed, 'offline: certificate not trusted');
    const withTls = (fields) => [...flowOf(broker, {}, { tls: 'trust' }), tlsNode(fields)];
    // Settings that do not say whether to verify.
    await nodeRed.deploy(withTls({}));
    await eventually(() => expect(nodeRed.log.match(/certificate not trusted/g)).toHaveLength(2));
    await nodeRed.deploy(withTls({ verifyservercert: false }));
    await untilStatus(nodeRed, /^connected/);
  },
);

test('a certificate for another host is refused, and the status says so', async () => {
  const broker = await startMosquitto({ tls: true });
  const trust = tlsNode({ ca: broker.certificates.ca, servername: 'other.example' });
  const nodeRed = await startNodeRed({ flow: [...flowOf(broker, {}, { tls: 'trust' }), trust] });
  await eventually(() => expect(nodeRed.status('o')?.text).toBe('offline: certificate is for another host'));
});
