import type { Node } from 'node-red';
import type { Report } from '../../src/model/report';
import type { TopicGroup } from '../../src/publishing/topic-group';
import { WeatherTopics } from '../../src/publishing/weather-topics';
import { MemoryAccount } from '../shared/memory';

/** The bytes of heap that hold the payloads last sent and the Report. A Report trebles if Node-RED has cloned it. */
const BYTES = { place: 30_000, minute: 170, hourOrDay: 3300 };
/** A published forecast is large, and must leave room for the average nodes before it. */
const SHARE = 1 / 4;

function footprintOf({ forecast: { minutely, hourly, daily } }: Report): number {
  return BYTES.place + minutely.length * BYTES.minute + (hourly.length + daily.length) * BYTES.hourOrDay;
}

/** What a publish node's places and windows take of the heap. */
export class GroupMemory {
  private readonly account: MemoryAccount;

  constructor(node: Node) {
    this.account = new MemoryAccount(node, SHARE);
  }

  /** Throws if the report is new or much larger than the last, and the memory is spent. */
  checkRoom(group: TopicGroup | undefined, report: Report): void {
    const held = group ? this.account.sizeOf(group.names.root) : 0;
    if (footprintOf(report) > 2 * held) this.account.checkRoom();
  }

  updateSize(group: TopicGroup | undefined): void {
    if (!(group instanceof WeatherTopics)) return;
    this.account.set(group.names.root, group.weather ? footprintOf(group.weather.report) : 0);
  }

  updateSizes(groups: readonly TopicGroup[]): void {
    for (const group of groups) this.updateSize(group);
  }
}
