import { expect, test } from 'vitest';
import { addressText, readAddress, splitLogin } from '../../../nodes/broker/address';

test.each([
  ['mqtt://broker.example', 'mqtt://broker.example:1883'],
  ['192.0.2.7:80', 'mqtt://192.0.2.7:80'],
  ['MQTTS://broker.example/', 'mqtts://broker.example:8883'],
  ['wss://broker.example/mqtt?token=secret', 'wss://broker.example:443'],
  ['ws://[::1]:9001', 'ws://[::1]:9001'],
  ['mqtt://anna:12#se/c@ret@broker.example:1884', 'mqtt://broker.example:1884'],
])('%s is shown as %s', (url, text) => {
  expect(addressText(readAddress(url))).toBe(text);
});

test.each([
  'http://broker.example',
  'mqtt://',
  'mqtt://a b',
  'mqtt://anna:secret',
  'mqtt://a:70000',
  'mqtt://a:0',
])('%s is refused', (url) => expect(readAddress(url)).toBeNull());

test('TLS settings turn TLS on', () => {
  expect(readAddress('mqtt://broker.example', true)).toMatchObject({ protocol: 'mqtts', port: 8883 });
  expect(readAddress('ws://broker.example/mqtt', true)).toMatchObject({ protocol: 'wss', path: '/mqtt' });
});

test.each([
  ['p%40ss', 'p@ss'],
  ['100%:a@b/#', '100%:a@b/#'],
])('the password %s is read from an address', (typed, password) => {
  expect(splitLogin(`ws://anna:${typed}@host/x`)).toEqual({
    url: 'ws://host/x',
    login: { user: 'anna', password },
  });
});
