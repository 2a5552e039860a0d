import { fieldsAt } from '../providers/tools/values';
import { isTopic, ownerTopic } from '../targets/mqtt/names';
import { jsonAt, type Retained } from './retained';
import { type GroupSubject, readSenderLink, readSubject, type SenderLink } from './subject';

const VERSION = 1;

/** Retained beside each group of topics, so that a node can tell its own topics from others' with no file. */
export interface Owner {
  /** The id of the publish node. */
  readonly node: string;
  /** The status topic of its connection. Two Node-REDs can have the same node ids, but not this. */
  readonly connection: string;
  readonly subject: GroupSubject;
  readonly sender: SenderLink | null;
  /** The group's discovery topics, which are not under its root. */
  readonly discovery: readonly string[];
}

export const ownerText = (owner: Owner): string => JSON.stringify({ version: VERSION, ...owner });

/** Null if there is none that this release can read. */
export function readOwner(found: Retained, root: string): Owner | null {
  const fields = fieldsAt(jsonAt(found, ownerTopic(root)));
  const { version, node, connection, discovery } = fields;
  const subject = readSubject(fieldsAt(fields.subject));
  if (version !== VERSION || !subject || typeof node !== 'string' || !isUsable(connection)) return null;
  const topics = Array.isArray(discovery) ? discovery.filter(isUsable) : [];
  return { node, connection, subject, sender: readSenderLink(fields.sender), discovery: topics };
}

/** A discovery topic is a setting of up to 200 characters, and then an id. */
function isUsable(topic: unknown): topic is string {
  return typeof topic === 'string' && topic.split('/').every(isTopic);
}
