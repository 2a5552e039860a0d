import { MEASUREMENT_NAMES, MEASUREMENTS } from '../../../src/model/measurements';
import type { Report } from '../../../src/model/report';
import { unitIn } from '../../../src/model/units';
import { ROUTES, type TrialResult } from '../config';

const FAILURES: Readonly<Record<number, string>> = {
  401: 'Trying a message needs permission to edit. Log in as a user who has it.',
  413: 'The message is larger than Node-RED accepts from the editor. Paste a shorter one.',
};

/** The "try it" box. */
export function prepareTrial(settings: () => object): void {
  $('#weather-parse-try').on('click', () => {
    $.ajax({
      url: ROUTES.trial,
      method: 'POST',
      contentType: 'application/json',
      data: JSON.stringify({ settings: settings(), text: $('#weather-parse-text').val() }),
      success: (result: TrialResult) =>
        show('error' in result ? result.error : linesOf(result.report).join('\n')),
      error: ({ status }) => show(FAILURES[status] ?? 'Node-RED did not answer. Check that it is running.'),
    });
  });
}

/** As text, never as HTML: a pasted message may hold anything. */
function show(text: string): void {
  const result = $('#weather-parse-result').text(text).prop('hidden', false);
  result.get(0)?.scrollIntoView({ block: 'nearest' });
}

function linesOf(report: Report): string[] {
  const flags = Object.entries(report.flags).flatMap(([name, isOn]) => (isOn ? name : []));
  const { hourly, daily } = report.forecast;
  return [
    `${report.code} (${report.text})`,
    ...report.warnings.map((warning) => `Warning: ${warning}`),
    ...(flags.length > 0 ? [`flags: ${flags.join(', ')}`] : []),
    ...MEASUREMENT_NAMES.filter((name) => report[name] !== null).map(
      (name) => `${name}: ${report[name]} ${unitIn('metric', MEASUREMENTS[name].quantity)}`,
    ),
    ...(hourly.length + daily.length > 0 ? [`forecast: ${hourly.length} steps, ${daily.length} days`] : []),
    ...(report.isDay === null ? [] : [`isDay: ${report.isDay}`]),
    `time: ${report.time}`,
    `source: ${report.source}`,
  ];
}
