// An error or a warning gives its cause and then its remedy, within what the debug sidebar shows.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { SETTINGS as average } from '../nodes/average/config';
import * as causes from '../nodes/broker/causes';
import { SETTINGS as broker } from '../nodes/broker/config';
import { SETTINGS as fetch } from '../nodes/fetch/config';
import { SETTINGS as format } from '../nodes/format/config';
import { SETTINGS as parse } from '../nodes/parse/config';
import { SETTINGS as publish } from '../nodes/publish/config';
import { SETTINGS as rule } from '../nodes/rule/config';
import { problemWith } from '../nodes/shared/settings';
import { SETTINGS as station } from '../nodes/station/config';
import { explain, SHOWN_LENGTH } from '../src/model/explain';
import { MEASUREMENT_NAMES } from '../src/model/measurements';

/** What a template's `${…}` is taken to hold: a number or a constant, or else a name as long as any field's. */
const NUMBER = 'x'.repeat(6);
const NAME = 'x'.repeat(Math.max(...MEASUREMENT_NAMES.map(({ length }) => length)));
const IS_NUMBER = /^[A-Z_]+\b|^index\b|\bcount$/;
/** A second sentence, a word that says what is wanted, or a whole message from elsewhere. */
const HAS_REMEDY = /\. [A-Z]| (must|needs) |^x+ [A-Z]|x+ x+\.$/;
/** Any longer, and `explain` would leave too little of the cause. */
const LONGEST_REMEDY = 50;

const FILES = ['src', 'nodes']
  .flatMap((root) =>
    readdirSync(root, { recursive: true, encoding: 'utf8' }).map((path) => `${root}/${path}`),
  )
  .filter((path) => path.endsWith('.ts') && !/\b(editor|languages)\b/.test(path));

function textOf(node) {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isTemplateExpression(node)) {
    const filled = ({ expression, literal }) =>
      (IS_NUMBER.test(expression.getText()) ? NUMBER : NAME) + literal.text;
    return node.head.text + node.templateSpans.map(filled).join('');
  }
  if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.PlusToken) return null;
  const [left, right] = [textOf(node.left), textOf(node.right)];
  return left !== null && right !== null ? left + right : null;
}

/** The function that it is given to, or the property or constant that holds it. */
function useOf({ parent }) {
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return parent.expression.getText();
  return ts.isConditionalExpression(parent) ? useOf(parent) : (parent.name?.getText() ?? '');
}

function sentencesIn(node, path) {
  const text = textOf(node);
  if (text === null) return node.getChildren().flatMap((child) => sentencesIn(child, path));
  const isSentence = /^[A-Zmx].* .*[a-z].*(\.$|\. )/.test(text);
  return isSentence ? [{ path, text, use: useOf(node), place: node.parent.arguments?.indexOf(node) }] : [];
}

const SENTENCES = FILES.flatMap((path) =>
  sentencesIn(ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true), path),
);

/** These are hints in a form, reasons why a message is quietly dropped, and parts that are put together elsewhere. */
const NOT_WHOLE_MESSAGES = /^(hint|offer|Ignored|explain|remedy|details|cause)$/;
const MESSAGES = SENTENCES.filter(({ use }) => !NOT_WHOLE_MESSAGES.test(use));

const startOf = (text) => text.split(/(?<=[.…]) /, 2).join(' ');
const shown = (messages) => messages.map(({ path, text }) => `${path}: ${text}`);

test('each message has its cause and its remedy in view', () => {
  expect(MESSAGES.length).toBeGreaterThan(100);
  expect(shown(MESSAGES.filter(({ text }) => startOf(text).length > SHOWN_LENGTH))).toEqual([]);
});

test('each error and warning has a remedy, or says what is needed', () => {
  const raised = MESSAGES.filter(({ use }) => /(Error|[wW]arn(ing)?|error)$/.test(use));
  expect(raised.length).toBeGreaterThan(50);
  expect(shown(raised.filter(({ text }) => !HAS_REMEDY.test(text)))).toEqual([]);
});

test('a remedy that is given to explain leaves room for the cause', () => {
  const remedies = SENTENCES.filter(
    ({ use, place }) => use === 'remedy' || (use === 'explain' && place === 1),
  );
  expect(remedies.length).toBeGreaterThan(10);
  expect(shown(remedies.filter(({ text }) => text.length > LONGEST_REMEDY))).toEqual([]);
});

test('what a setting must be is in view, or at least the first of its choices', () => {
  const problems = [average, broker, fetch, format, parse, publish, rule, station]
    .flatMap((settings) => Object.values(settings))
    .map((setting) => problemWith(setting, Symbol('wrong')))
    .filter((problem) => !problem.includes(' must be one of '));
  expect(problems.filter((problem) => problem.split('. ')[0].length > SHOWN_LENGTH)).toEqual([]);
});

test.each([
  '4',
  '1',
  '2',
  '154',
  '155',
  'ERR_TLS_CERT_ALTNAME',
  'CERT_HAS_EXPIRED',
  'SELF_SIGNED',
  'ERR_OSSL',
  'EPROTO',
  'EPIPE',
  'ECONNREFUSED',
  'ENOTFOUND',
  'ETIMEDOUT',
])("the broker's failure %s is in view, whole", (code) => {
  const cause = causes.causeOf(Object.assign(new Error('failed'), { code }));
  expect(causes.offlineWarning(cause).slice(0, SHOWN_LENGTH)).toContain(`${cause.text}. ${cause.remedy}`);
});

test('explain cuts a long cause, and tells it whole afterwards', () => {
  const cause = `The sensor is silent: ${'garden/'.repeat(20)}wind.`;
  const message = explain(cause, 'Check its battery.', 'It was last heard at noon.');
  expect(message.slice(0, SHOWN_LENGTH)).toMatch(/^The sensor is silent: garden\/.*… Check its battery\.$/);
  expect(message.slice(SHOWN_LENGTH)).toBe(` ${cause} It was last heard at noon.`);
  expect(explain('It is silent.', 'Check it.')).toBe('It is silent. Check it.');
});
