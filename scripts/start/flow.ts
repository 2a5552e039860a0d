import { readExample } from './examples';
import type { FlowNode } from './node-red';
import type { BrokerAccess } from './options';
import type { Program } from './programs/program';

const TAB = 'demo';
const DASHBOARD_INPUT = 'dashboard-input';

export const PUBLISH_NODE = 'publish';
export const PROBLEMS_NODE = 'problems';
export const TOPICS = 'weather/demo';
export const CONNECTION_TOPIC = `${TOPICS}/connection`;

/** Where a node stands in the editor, and what it feeds. */
export function at(column: number, row: number, ...targets: string[]): object {
  return { z: TAB, x: 150 + 260 * column, y: 120 + 60 * row, wires: [targets] };
}

/** The parse node of one source. Its name is also its id. */
export function parseNode(source: string, column: number, row: number): FlowNode {
  const place = at(column, row, 'average');
  return { id: source, type: 'weather-parse', name: source, source, ...place };
}

export function flowOf(program: Program, broker: BrokerAccess): FlowNode[] {
  const { title, inputs, clock, windowMinutes, hasForecast } = program;
  const column = new Set(inputs.map(({ x }) => x)).size;
  // CQC's Weather class asks for forecast days.
  const targets = { homeAssistant: true, cqc: hasForecast, smartThings: true };
  return [
    { id: TAB, type: 'tab', label: title },
    { id: 'about', type: 'comment', name: 'Change what you like: nothing is kept', ...at(0.3, -1) },
    ...inputs,
    {
      id: 'average',
      type: 'weather-average',
      windowMinutes,
      clock,
      store: 'none',
      ...at(column, 0, PUBLISH_NODE, 'to-dashboard'),
    },
    {
      id: 'to-dashboard',
      type: 'link out',
      name: 'Dashboard',
      l: true,
      links: [DASHBOARD_INPUT],
      ...at(column + 1, 1),
    },
    {
      id: PUBLISH_NODE,
      type: 'weather-publish',
      broker: 'broker',
      location: 'demo',
      ...targets,
      ...at(column + 1, 0),
    },
    { id: 'catch', type: 'catch', ...at(0, 4, PROBLEMS_NODE) },
    { id: PROBLEMS_NODE, type: 'debug', name: 'Problems', active: true, complete: 'error', ...at(1, 4) },
    {
      id: 'broker',
      type: 'weather-broker',
      url: broker.url,
      statusTopic: CONNECTION_TOPIC,
      credentials: { ...broker.login },
    },
    ...dashboardOf(program),
  ];
}

/** The example as users import it, but under the program's title, and fed from the other tab. */
function dashboardOf({ title }: Program): FlowNode[] {
  const example = readExample('Dashboard card')
    .filter(({ type }) => type !== 'weather-fetch' && type !== 'comment')
    .map((node) => (node.type === 'weather-format' ? { ...node, locationName: title } : node));
  const place = { ...at(0, 0, 'dashboard-card'), z: 'dashboard-tab' };
  return [
    ...example,
    { id: DASHBOARD_INPUT, type: 'link in', name: 'Weather in', l: true, links: ['to-dashboard'], ...place },
  ];
}
