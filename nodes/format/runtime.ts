import type { NodeAPI } from 'node-red';
import { DAY } from '../../src/model/time';
import { toText } from '../../src/targets/text';
import { reportReader } from '../shared/input';
import { registerNode } from '../shared/register';
import { SETTINGS } from './config';
import { createFormatter, type Formatted } from './formatters';

export function registerFormat(RED: NodeAPI): void {
  registerNode(RED, 'weather-format', SETTINGS, (parts) => {
    const { node, config, status } = parts;
    const read = reportReader(parts);
    const format = createFormatter(parts);
    let warnedAt = -Infinity;

    // Sources with and without a forecast may take turns, so a warning that clears can be back at once.
    function warnDaily(warning: string): void {
      if (Math.abs(Date.now() - warnedAt) < DAY) return;
      warnedAt = Date.now();
      node.warn(warning);
    }

    return (message, send) => {
      const report = read(message, Date.now());
      const finish = ({ payload, warning }: Formatted): void => {
        if (warning) warnDaily(warning);
        const fill = warning ? 'yellow' : report.condition ? 'green' : 'grey';
        const text = warning ?? toText(report, config);
        status.show(() => ({ fill, shape: 'dot', text }));
        message.payload = payload;
        message.weather = report;
        send(message);
      };
      const formatted = format(report, message);
      return formatted instanceof Promise ? formatted.then(finish) : finish(formatted);
    };
  });
}
