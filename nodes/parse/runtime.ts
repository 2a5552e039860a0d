import type { NodeAPI } from 'node-red';
import type { Report } from '../../src/model/report';
import { Ignored } from '../../src/providers/tools/senders';
import { ForecastThrottle, hoursIn } from '../shared/forecast-throttle';
import { propertyReader } from '../shared/input';
import { type Message, registerNode, type Send } from '../shared/register';
import { serveEditor } from './admin';
import { SETTINGS } from './config';
import { optionsOf } from './options';
import { ParseStatus } from './status';

export function registerParse(RED: NodeAPI): void {
  serveEditor(RED);
  registerNode(RED, 'weather-parse', SETTINGS, (parts) => {
    const read = propertyReader(parts, optionsOf(parts.config));
    const status = new ParseStatus(parts);
    const throttle = new ForecastThrottle();
    const take = (message: Message, send: Send): void => {
      let report: Report;
      try {
        report = read(message, Date.now());
      } catch (thrown) {
        if (thrown instanceof Ignored) return status.ignored(thrown.message);
        status.failed();
        throw thrown;
      }
      status.read(report);
      throttle.count(report.forecast.hourly.length - hoursIn(message));
      message.payload = report.code;
      message.weather = report;
      send(message);
    };
    return (message, send) => throttle.run(() => take(message, send));
  });
}
