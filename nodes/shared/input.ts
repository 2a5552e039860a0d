import type { Node, NodeAPI } from 'node-red';
import { explain } from '../../src/model/explain';
import { maskTopic } from '../../src/model/mask-topic';
import type { Report } from '../../src/model/report';
import { nodeIdIn } from '../../src/model/source-name';
import { truncate } from '../../src/model/text';
import { createParser } from '../../src/parse';
import type { Host, ParseOptions } from '../../src/parse/options';
import type { Message, NodeParts } from './register';

export type ReportReader = (message: Message, now: number) => Report;

type Parts = NodeParts<{ readonly property: string }>;

const LONGEST_TOPIC = 120;
const KEPT_OF_KEY = 3;

let machineZone: string | undefined;

export function machineTimeZone(): string {
  return (machineZone ??= new Intl.DateTimeFormat().resolvedOptions().timeZone || 'UTC');
}

function hostOf(nodeId: string): Host {
  return { nodeId, timeZone: machineTimeZone() };
}

/** Parses the node's input property. */
export function propertyReader({ RED, node, config }: Parts, options: ParseOptions = {}): ReportReader {
  const parser = createParser(options, hostOf(node.id));
  // Many nodes put details beside the payload, so the parser is shown the whole message.
  return (message, now) => {
    const value = valueOf(RED, message, config.property);
    return parser(config.property === 'payload' ? message : value, now);
  };
}

/** Takes the Report in `msg.weather` where there is one, and else parses the node's input property. */
export function reportReader(parts: Parts): ReportReader {
  const readProperty = propertyReader(parts);
  const parser = createParser({}, hostOf(parts.node.id));
  return (message, now) =>
    message.weather === undefined || message.weather === null
      ? readProperty(message, now)
      : parser(message.weather, now);
}

/**
 * The topic by which a Report's sender is told from others that share its source. Null unless the source is one
 * that parsing made up, which ends in the id of the node that parsed.
 */
export function senderTopicOf({ RED, node }: Parts, { topic }: Message, { source }: Report): string | null {
  const parserId = nodeIdIn(source);
  if (typeof topic !== 'string' || topic === '' || parserId === null) return null;
  const parser = RED.nodes.getNode(parserId) as Node | null;
  if (parser !== node && parser?.type !== 'weather-parse') return null;
  // The topic becomes part of a name that is published, and a level or the query of an address may hold a key.
  // A key's last characters are kept, since they may be all that tells two stations apart.
  const masked = maskTopic(topic.split('?')[0]!, (level) => level.slice(-KEPT_OF_KEY));
  return truncate(masked, LONGEST_TOPIC);
}

function valueOf(RED: NodeAPI, message: Message, property: string): unknown {
  let value: unknown;
  try {
    value = property === 'payload' ? message.payload : RED.util.getMessageProperty(message, property);
  } catch {
    // The path leads through a missing property, which is reported below.
  }
  if (value !== undefined) return value;
  throw new Error(explain(`The message has no msg.${property}.`, 'Set Input to where the weather is.'));
}
