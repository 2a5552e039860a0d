import type { NodeAPI } from 'node-red';
import { DAY } from '../../src/model/time';
import { toText } from '../../src/targets/text';
import { temperatureInPlaceOfSky } from '../shared/glance';
import { registerNode } from '../shared/register';
import { cardFormatter } from './card';
import { SETTINGS } from './config';
import { type Formatted, plainFormatter } from './formatter';

export function registerFormat(RED: NodeAPI): void {
  registerNode(RED, 'weather-format', SETTINGS, (parts) => {
    const { node, config, status } = parts;
    const format = config.format === 'card' ? cardFormatter(parts) : plainFormatter(parts);
    let warnedAt = -Infinity;

    // Sources with and without a forecast may take turns, so a warning that clears can be back at once.
    function warnDaily(warning: string): void {
      if (Math.abs(Date.now() - warnedAt) < DAY) return;
      warnedAt = Date.now();
      node.warn(warning);
    }

    return (message, send) => {
      const finish = ({ payload, report, warning }: Formatted): void => {
        if (warning) warnDaily(warning);
        if (report) {
          const temperature = temperatureInPlaceOfSky(report, config);
          const fill = warning ? 'yellow' : report.condition || temperature ? 'green' : 'grey';
          const text = warning ?? temperature ?? toText(report, config);
          status.show(() => ({ fill, shape: 'dot', text }));
          message.weather = report;
        }
        message.payload = payload;
        send(message);
      };
      const formatted = format(message);
      return formatted instanceof Promise ? formatted.then(finish) : finish(formatted);
    };
  });
}
