import type { NodeStatus } from 'node-red';
import type { UnitOptions } from '../../src/model/chosen-units';
import { hasWeather } from '../../src/model/has-weather';
import type { GroupSubject } from '../../src/publishing/subject';
import type { TopicGroup } from '../../src/publishing/topic-group';
import { WeatherTopics } from '../../src/publishing/weather-topics';
import type { ConnectionState } from '../broker/feed';
import { temperatureInPlaceOfSky } from '../shared/status-text';

/** Shows a problem with the connection if there is one, and otherwise what is published. */
export function statusOf(
  state: ConnectionState,
  groups: readonly TopicGroup[],
  units: UnitOptions,
): NodeStatus {
  switch (state.kind) {
    case 'offline':
      return { fill: 'red', shape: 'ring', text: `offline: ${state.cause}` };
    case 'refused':
      return { fill: 'red', shape: 'dot', text: `refused by the access list: ${state.topic}` };
    case 'connecting':
      return { fill: 'yellow', shape: 'ring', text: 'connecting' };
    case 'slow':
      return { fill: 'yellow', shape: 'dot', text: 'slow broker: sending only the newest' };
    case 'tooLarge':
      return { fill: 'yellow', shape: 'dot', text: `connected, but too large: ${state.topic}` };
    case 'notRetaining':
      return { ...published(groups, units, 'connected, not retained'), fill: 'yellow' };
    case 'connected':
      return published(groups, units, 'connected');
  }
}

function published(groups: readonly TopicGroup[], units: UnitOptions, prefix: string): NodeStatus {
  const ofKind = (kind: GroupSubject['kind']): TopicGroup[] =>
    groups.filter((group) => group.subject.kind === kind && !group.isEmpty);
  const reports = ofKind('weather').flatMap(
    (group) => (group instanceof WeatherTopics && group.weather?.report) || [],
  );
  const staleCount = reports.filter((report) => !hasWeather(report)).length;
  const places =
    reports.length === 1
      ? [staleCount > 0 ? 'no fresh data' : (temperatureInPlaceOfSky(reports[0]!, units) ?? reports[0]!.code)]
      : [
          ...counted(reports.length, 'place'),
          ...(staleCount > 0 ? [`${staleCount} without fresh data`] : []),
        ];
  const parts = [
    ...places,
    ...counted(ofKind('window').length, 'window'),
    ...counted(ofKind('rule').length, 'rule'),
  ];
  const text = parts.length > 0 ? `${prefix}: ${parts.join(', ')}` : prefix;
  return { fill: staleCount > 0 ? 'yellow' : 'green', shape: 'dot', text };
}

function counted(count: number, noun: string): string[] {
  return count === 0 ? [] : [`${count} ${noun}${count === 1 ? '' : 's'}`];
}
