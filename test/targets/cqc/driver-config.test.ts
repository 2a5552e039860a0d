import { expect, test } from 'vitest';
import { CQC_FIELDS, cqcDriverConfig } from '../../../src/targets/cqc';

const BROKER = { host: 'broker.example', topicPrefix: 'weather/garden/cqc' };

/** The attributes of each element that the file uses, as the driver's grammar has them. */
const GRAMMAR = {
  MQTTCfg: { required: ['Version', 'MQTTAddr', 'MQTTPort'], optional: ['UserName', 'Secure'] },
  Fields: { required: [], optional: [] },
  Generic: { required: ['Topic', 'BaseName', 'Access', 'FldType'], optional: ['Limits'] },
  PLFmt: { required: ['Type'], optional: ['Encoding'] },
};

const decode = (text) => text.replace(/&#(\d+);/g, (_, code) => String.fromCodePoint(Number(code)));

function elementsOf(xml, name) {
  return [...xml.matchAll(new RegExp(`<${name}\\b([^>]*)>`, 'g'))].map(([, attributes]) =>
    Object.fromEntries(
      [...attributes.matchAll(/(\w+)="([^"]*)"/g)].map(([, key, value]) => [key, decode(value)]),
    ),
  );
}

test('follows the grammar', () => {
  const xml = cqcDriverConfig({ ...BROKER, secure: true, userName: 'cqc' });
  expect(xml.split('\n')[1]).toBe(
    '<!DOCTYPE MQTTCfg PUBLIC "urn:charmedquark.com:CQC-MQTTCfg.DTD" "CQCMQTTCfg.DTD">',
  );
  const tags = [...xml.matchAll(/<(\/?\w+)/g)].map(([, tag]) => tag).join(' ');
  expect(tags).toBe(`MQTTCfg Fields ${'Generic PLFmt /Generic '.repeat(58)}/Fields /MQTTCfg`);
  for (const [name, { required, optional }] of Object.entries(GRAMMAR)) {
    for (const element of elementsOf(xml, name)) {
      expect(
        Object.keys(element)
          .filter((key) => !optional.includes(key))
          .toSorted(),
      ).toEqual(required.toSorted((a, b) => a.localeCompare(b)));
    }
  }
});

test('has each field, read-only, under a name that the driver takes', () => {
  const fields = elementsOf(cqcDriverConfig(BROKER), 'Generic');
  expect(fields.map(({ Topic }) => Topic)).toEqual(
    CQC_FIELDS.map(({ name }) => `weather/garden/cqc/${name}`),
  );
  for (const { BaseName, FldType, Access } of fields) {
    expect(`${BaseName} ${FldType} ${Access}`).toMatch(/^[A-Za-z\d][\w-]* (Card|Float|Int|String) R$/);
  }
  const byName = Object.fromEntries(fields.map((field) => [field.BaseName, field]));
  expect(byName).toMatchObject({
    CurAsOf: { FldType: 'String' },
    CurIcon: { FldType: 'Card', Limits: 'Range: 0, 48' },
    CurTemp: { FldType: 'Int', Limits: 'Range: -150, 150' },
  });
});

test('takes payloads as bare text, and words as UTF-8', () => {
  expect(elementsOf(cqcDriverConfig(BROKER), 'PLFmt')).toEqual(
    CQC_FIELDS.map(({ type }) => ({ Type: 'BinText', Encoding: type === 'String' ? 'UTF-8' : undefined })),
  );
});

test.each([
  [{}, { MQTTPort: '1883' }],
  [{ secure: true }, { MQTTPort: '8883', Secure: 'Yes' }],
  [
    { port: 1900, userName: 'cqc', password: 'secret' },
    { MQTTPort: '1900', UserName: 'cqc' },
  ],
])('names the broker of %o, and never a password', (options, expected) => {
  expect(elementsOf(cqcDriverConfig({ ...BROKER, ...options }), 'MQTTCfg')).toEqual([
    { Version: '1', MQTTAddr: 'broker.example', ...expected },
  ]);
});

test.each(['"/><Power x="', "Zoë's <b> & co", '--> ]]> &amp; $&', '庭 🌧', 'two\nlines'])(
  '%j stays text, in ASCII',
  (name) => {
    const xml = cqcDriverConfig({ host: name, userName: name, topicPrefix: name });
    expect(xml).toMatch(/^[\n -~]+$/);
    expect(elementsOf(xml, 'MQTTCfg')).toMatchObject([{ MQTTAddr: name, UserName: name }]);
    expect(elementsOf(xml, 'Generic')[0].Topic).toBe(`${name}/CurAsOf`);
  },
);

test('replaces what XML cannot hold', () => {
  expect(cqcDriverConfig({ ...BROKER, userName: 'a\0b\uD800' })).toContain('UserName="a&#65533;b&#65533;"');
});

test.each([
  [{ host: '' }, 'host'],
  [{ port: 70_000 }, 'port'],
  [{ topicPrefix: 'weather/+/cqc' }, 'literally'],
])('refuses %o', (options, cause) => {
  expect(() => cqcDriverConfig({ ...BROKER, ...options })).toThrow(cause);
});
