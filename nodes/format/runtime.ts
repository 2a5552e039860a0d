import type { NodeAPI } from 'node-red';
import { DAY } from '../../src/model/time';
import { toText } from '../../src/targets/text';
import { registerNode } from '../shared/register';
import { temperatureInPlaceOfSky } from '../shared/status-text';
import { WarningLog } from '../shared/warning-log';
import { cardFormatter } from './card';
import { SETTINGS } from './config';
import { type Formatted, plainFormatter } from './formatter';

export function registerFormat(RED: NodeAPI): void {
  registerNode(RED, 'weather-format', SETTINGS, (parts) => {
    const { node, config, status } = parts;
    const format = config.format === 'card' ? cardFormatter(parts) : plainFormatter(parts);
    // Sources with and without a forecast may take turns, so a warning that clears can be back at once.
    const warnings = new WarningLog(node, DAY);

    return (message, send) => {
      const finish = ({ payload, report, warning }: Formatted): void => {
        if (warning) warnings.warn(warning, 'target');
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
