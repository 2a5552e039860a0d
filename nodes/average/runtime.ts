import type { NodeAPI } from 'node-red';
import { Averager } from '../../src/summary/running/averager';
import { type InputHandler, type NodeParts, registerNode } from '../shared/register';
import { runPlaces } from '../shared/run-places';
import { addSender } from '../shared/senders';
import { type AverageConfig, SETTINGS } from './config';
import { planOf } from './plan';
import { statusOf } from './status';
import { storageOf } from './storage';

export function registerAverage(RED: NodeAPI): void {
  registerNode(RED, 'weather-average', SETTINGS, start);
}

function start(parts: NodeParts<AverageConfig>): InputHandler {
  const { node, config } = parts;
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
      // An earlier average node may have named its own window.
      if (config.publishAs) message.weatherWindow = { id: node.id, name: config.publishAs };
      else if (message.weatherWindow !== undefined) delete message.weatherWindow;
      return message;
    },
    statusAt: (now) => statusOf(averager, config, now),
  });
  addSender({
    node,
    name: config.publishAs,
    ready: started,
    isCurrent: (summary, now) => averager.isStillCurrent(summary, now),
  });
  return handle;
}
