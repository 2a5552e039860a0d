import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript';
import { inject } from 'vitest';
import { PACKAGE } from '../support/install';

const FOLDER = join(inject('installed'), 'node_modules', PACKAGE);

/** What the tarball brought. */
export const FILES = readdirSync(FOLDER, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map((entry) => relative(FOLDER, join(entry.parentPath, entry.name)));

export const readInstalled = (file: string): string => readFileSync(join(FOLDER, file), 'utf8');

export const MANIFEST = JSON.parse(readInstalled('package.json'));

/** Each node's definition as the flow library sees it: what its page spells out, without running it. */
export const DEFINITIONS = Object.values(MANIFEST['node-red'].nodes).flatMap((file: string) => {
  const [, script] = /<script type="text\/javascript">(.*?)<\/script>/s.exec(
    readInstalled(file.replace('.js', '.html')),
  );
  return registrationsIn(ts.createSourceFile('page.js', script, ts.ScriptTarget.Latest, true));
});

function registrationsIn(node: ts.Node) {
  if (ts.isCallExpression(node) && node.expression.getText() === 'RED.nodes.registerType') {
    const [type, definition] = node.arguments.map(literalOf);
    return [{ type, ...definition }];
  }
  return node.getChildren().flatMap(registrationsIn);
}

function literalOf(node: ts.Node) {
  if (ts.isStringLiteral(node)) return node.text;
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (!ts.isObjectLiteralExpression(node)) return undefined;
  const members = node.properties.filter(ts.isPropertyAssignment);
  return Object.fromEntries(members.map(({ name, initializer }) => [name.getText(), literalOf(initializer)]));
}

export const PALETTE_NODES = DEFINITIONS.filter(({ category }) => category !== 'config');
