import { readFileSync } from 'node:fs';
import type { FlowNode } from './node-red';

export function readExample(name: string): FlowNode[] {
  return JSON.parse(readFileSync(`examples/${name}.json`, 'utf8')) as FlowNode[];
}
