import { expect, test } from 'vitest';
import { readOptions } from '../../../scripts/start/options';

const read = (line, env = {}) => readOptions(line.split(' '), env);

test.each(['--location -33.9,151.2', '--location=-33.9,151.2'])('reads a southern latitude: %s', (line) => {
  expect(read(line).location).toEqual({ latitude: -33.9, longitude: 151.2 });
});

test("keeps a broker's login apart from its address", () => {
  expect(read('--broker mqtt://me:p@ss/word@127.0.0.1:1999').broker).toMatchObject({
    url: 'mqtt://127.0.0.1:1999',
    login: { user: 'me', password: 'p@ss/word' },
  });
});

test('takes the password from the environment', () => {
  const { broker } = read('--broker mqtt://me@127.0.0.1', { MQTT_PASSWORD: 'word' });
  expect(broker.login).toEqual({ user: 'me', password: 'word' });
});

test.each([
  ['--location 91,0', /latitude \(-90 to 90\)/],
  ['--location 52,5,13,4', /like 52.52,13.41/],
  ['--replay', /^--replay needs a value/],
  ['--replay --exit', /^--replay needs a value/],
  ['--replay a.csv --location 1,2', /Choose one/],
  ['--port 70000', /^--port must be a number/],
  ['--broker mqtt://127.0.0.1 --broker-port 1', /built-in broker/],
  ['a.csv', /npm start -- --replay FILE/],
])('refuses %s', (line, message) => {
  expect(() => read(line)).toThrow(message);
});

test.each(['', '--broker ', '--brokr=', '--broker:', '--port ', '--location '])(
  'keeps a password out of the refusal of "%s"',
  (option) => {
    expect(() => read(`${option}http://me:hunter2@127.0.0.1`)).toThrow(/^(?![^]*hunter2)/);
  },
);
