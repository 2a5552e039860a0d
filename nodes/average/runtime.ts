import type { NodeAPI } from 'node-red';
import { Averager } from '../../src/summary/running/averager';
import { onClose } from '../shared/lifecycle';
import { type InputHandler, type NodeParts, registerNode } from '../shared/register';
import { runPlaces } from '../shared/run-places';
import { addSummarySender } from '../shared/summary-senders';
import { type AverageConfig, SETTINGS } from './config';
import { planOf } from './plan';
import { statusOf } from './status';
import { storageOf } from './storage';

export function registerAverage(RED: NodeAPI): void {
  registerNode(RED, 'weather-average', SETTINGS, start);
}

function start(parts: NodeParts<AverageConfig>): InputHandler {
  const { RED, node, config } = parts;
  const averager = new Averager(planOf(config, node.id));
  const isFixed = config.windowType === 'fixed';
  const { handle, started } = runPlaces(parts, {
    places: averager,
    storage: storageOf(averager, config),
    tickLength: averager.tickLength,
    sendsSeldom: config.sendOn !== 'input' || isFixed,
    sendsBeforeFlush: isFixed,
    messageOf(summary, message) {
      message.payload = summary.code;
      message.weather = summary;
      return message;
    },
    statusAt: (now) => statusOf(averager, now),
  });
  const removeSender = addSummarySender({
    ready: started,
    isCurrent: (summary, now) => averager.standsBy(summary, now),
  });
  onClose(RED, node, removeSender);
  return handle;
}
