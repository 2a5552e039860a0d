/** The list of what the running node has seen. Topics and values are the users' own, so they are only ever text. */
import { type SensorRow, unitsOfField } from '../../../src/station/rows';
import type { SeenTopic } from '../../../src/station/seen-topics';
import { SEEN_ROUTE } from '../config';
import { labelOf } from './row';

const WHOLE = 'Whole message';
const ONLY_ROWS = ' Now only the rows are read. To keep the other sensors too, add a row with the topic #.';
const NOTHING_YET = 'Nothing yet. Wire your sensors in, deploy, and open this again once they have sent.';

/** `addRow` gives the number of rows that there then are. */
export function prepareSeen(nodeId: string, addRow: (row: SensorRow) => number): void {
  const note = $('#weather-station-note');
  const filter = $('#weather-station-filter');
  const list = $('#weather-station-seen');
  let topics: SeenTopic[] = [];

  function button(text: string, row: SensorRow): JQuery {
    return $('<button type="button" class="red-ui-button red-ui-button-small">')
      .text(text)
      .on('click', () => {
        const scope = addRow(row) === 1 && row.topic !== '#' ? ONLY_ROWS : '';
        note.text(`Added a row for ${row.key ?? row.topic}.${adviceFor(row, text !== WHOLE)}${scope}`);
      });
  }

  function itemOf({ topic, ageSeconds, fields, seemsIndoors, values }: SeenTopic): JQuery {
    const isWind = values.some(({ row }) => row.field === 'windSpeed' || row.field === 'windGust');
    const read = fields.map(labelOf).join(', ') || (isWind ? 'wind, in an unknown unit' : 'not recognised');
    const isWhole = fields.length > 0 && values.some(({ row }) => row.key);
    return $('<div>').append(
      $('<code>').text(topic === '#' ? '(no topic)' : topic),
      $('<p class="weather-type-hint">').text(
        `${ageOf(ageSeconds)} ago: ${read}${seemsIndoors ? ' (seems to be indoors)' : ''}`,
      ),
      isWhole ? button(WHOLE, { topic }) : [],
      values.map(({ value, row }) => button(row.key ? `${row.key}: ${value}` : value, row)),
    );
  }

  function show(): void {
    const wanted = String(filter.val()).toLowerCase();
    const matching = topics.filter(({ topic, values }) =>
      [topic, ...values.map(({ row }) => row.key ?? '')].some((name) => name.toLowerCase().includes(wanted)),
    );
    list.empty().append(matching.map(itemOf));
  }

  function load(): void {
    $.ajax({
      url: `${SEEN_ROUTE}/${encodeURIComponent(nodeId)}`,
      dataType: 'json',
      cache: false,
      success(seen: SeenTopic[]) {
        const isWeather = ({ fields, seemsIndoors }: SeenTopic): number =>
          Number(fields.length > 0 && !seemsIndoors);
        topics = seen.sort((a, b) => isWeather(b) - isWeather(a) || a.topic.localeCompare(b.topic));
        note.text(seen.length > 0 ? 'Click a value to make it a row.' : NOTHING_YET);
        show();
      },
      error: ({ status }) =>
        note.text(
          status === 401
            ? 'This list needs permission to edit.'
            : 'Node-RED did not answer. Check that it is running.',
        ),
    });
  }

  filter.on('input', show);
  $('#weather-station-refresh').on('click', load);
  load();
}

function adviceFor({ field, unit }: SensorRow, isOneValue: boolean): string {
  if (!field) return isOneValue ? ' Choose what it measures.' : '';
  return !unit && unitsOfField(field).length > 1 ? ' Choose its unit.' : '';
}

function ageOf(seconds: number): string {
  if (seconds < 90) return `${seconds} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${Math.round(seconds / 3600)} h`;
}
