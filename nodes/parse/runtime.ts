import type { NodeAPI } from 'node-red';
import { propertyReader } from '../shared/input';
import { registerNode } from '../shared/register';
import { SETTINGS } from './config';

export function registerParse(RED: NodeAPI): void {
  registerNode(RED, 'weather-parse', SETTINGS, (parts) => {
    const read = propertyReader(parts);
    return (message, send) => {
      const report = read(message, Date.now());
      message.payload = report.code;
      message.weather = report;
      parts.status.show(() => ({ fill: 'green', shape: 'dot', text: report.text }));
      send(message);
    };
  });
}
