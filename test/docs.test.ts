import { readdirSync, readFileSync } from 'node:fs';
import { compileFunction } from 'node:vm';
import ts from 'typescript';
import { expect, test } from 'vitest';
import * as library from '../src';

const PAGES = [
  'README.md',
  ...readdirSync('docs').flatMap((file) => (file.endsWith('.md') ? `docs/${file}` : [])),
];
const textOf = (page) => readFileSync(page, 'utf8');

const SAMPLES = PAGES.flatMap((page) =>
  [...textOf(page).matchAll(/^```js\n(.*?)^```/gms)].map(([, code], index) => ({
    page,
    number: index + 1,
    code,
  })),
);

/** Turns each `expression; // => value` into a call of `claim`. */
function withClaims(code) {
  const { statements } = ts.createSourceFile('sample.js', code, ts.ScriptTarget.Latest, true);
  return statements
    .map((statement) => {
      const value = /^\s*\/\/ => (.*)/.exec(code.slice(statement.end))?.[1];
      return value ? `claim(${statement.expression.getText()}, ${value});` : statement.getText();
    })
    .join('\n');
}

test.each(SAMPLES)('$page, sample $number, does what it says', ({ code }) => {
  const claims = [];
  const require = (name) => (name === 'node-red-contrib-weather-type' ? library : undefined);
  compileFunction(withClaims(code), ['require', 'claim'])(require, (...claim) => claims.push(claim));
  expect(claims).toHaveLength(code.split('// => ').length - 1);
  expect(claims.length).toBeGreaterThan(0);
  for (const [actual, expected] of claims) expect(actual).toEqual(expected);
});

test('the README lists every page', () => {
  expect(PAGES.slice(1).filter((page) => !textOf('README.md').includes(`](${page})`))).toEqual([]);
});
