import { attempt } from '../../src/model/result';
import { MINUTES_IN_DAY, MINUTES_IN_WEEK } from '../../src/model/time';
import type { Fields } from '../../src/providers/tools/values';
import type { NamingSettings } from '../../src/publishing/place-ids';
import { isMoniker, MONIKER_RULE } from '../../src/targets/cqc';
import { HOME_ASSISTANT_CONDITIONS } from '../../src/targets/home-assistant/condition';
import { type ConditionOverride, OVERRIDE_MATCHES } from '../../src/targets/home-assistant/overrides';
import { DEFAULT_BASE, placeName } from '../../src/targets/mqtt/names';
import { topicPrefix } from '../broker/config';
import { MQTT_TARGET_NAMES, type MqttTargetName, TARGETS } from '../../src/targets/table';
import {
  checkbox,
  choice,
  commonSettings,
  type ConfigOf,
  LANGUAGE,
  number,
  readConfig,
  restricted,
  rows,
  type Setting,
  shortName,
  text,
} from '../shared/settings';
import { UNIT_SETTINGS } from '../shared/units';

function readOverride(row: Fields): ConditionOverride | undefined {
  const match = OVERRIDE_MATCHES.find((each) => each === row.match);
  const condition = HOME_ASSISTANT_CONDITIONS.find((each) => each === row.condition);
  return match && condition && { match, condition };
}

const TARGET_CHECKBOXES = MQTT_TARGET_NAMES.map((target) => [target, checkbox(TARGETS[target].mqtt.label)]);

export const SETTINGS = {
  ...commonSettings(1),
  broker: text('Broker'),
  location: shortName('Location', 'home'),
  // The editor ticks this for a new node. A node that was saved without it keeps the names that it has.
  plainIds: checkbox('Plain ids'),
  perTopic: checkbox('One place for each msg.topic'),
  ...UNIT_SETTINGS,
  ...(Object.fromEntries(TARGET_CHECKBOXES) as Record<MqttTargetName, Setting<boolean>>),
  discoveryPrefix: topicPrefix('Discovery prefix', 'homeassistant'),
  conditionOverrides: rows(
    'Own words',
    "pairs of a code and one of Home Assistant's conditions",
    readOverride,
  ),
  cqcScale: choice('Scale', ['C', 'F']),
  cqcMoniker: restricted(text('Moniker', 'Weather'), MONIKER_RULE, isMoniker),
  waterSensor: checkbox('Water sensor'),
  alarm: checkbox('Alarm'),
  property: text('Input', 'payload'),
  displayName: shortName('Shown as'),
  language: LANGUAGE,
  baseTopic: topicPrefix('Base topic', DEFAULT_BASE),
  maxAgeMinutes: number('Stale after', 120, { min: 0.01, max: MINUTES_IN_WEEK }),
  heartbeatMinutes: number('Heartbeat', 15, { min: 0, max: MINUTES_IN_DAY }),
};

export const PLACE_ID_ROUTE = 'weather-type/place-id';
export const REMOVE_UNUSED_ROUTE = 'weather-type/remove-unused';

export type PublishConfig = ConfigOf<typeof SETTINGS>;

/** What people see a place called. Only the node's own location can be shown under another name. */
export function titleOf(place: string, { location, displayName }: PublishConfig): string {
  return (place === placeName(location) && displayName) || place;
}

export function namingOf({ baseTopic, location, perTopic, plainIds }: PublishConfig): NamingSettings {
  return { baseTopic, plainIds, onlyPlace: perTopic ? null : placeName(location) };
}

/** The flows, in the editor or in the runtime. */
interface Flows {
  eachNode(visit: (node: object) => boolean): void;
}

/** The publish nodes whose settings can be read, by their ids. */
export function publishNodesIn(flows: Flows): [string, PublishConfig][] {
  const nodes: [string, PublishConfig][] = [];
  flows.eachNode((saved) => {
    const { id, type } = saved as { id: string; type: string };
    const config = type === 'weather-publish' && attempt(() => readConfig(SETTINGS, saved)).val;
    if (config) nodes.push([id, config]);
    // The editor stops at false.
    return true;
  });
  return nodes;
}
