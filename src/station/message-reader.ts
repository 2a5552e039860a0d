/** Turns a message into readings, by the rows that match its topic. */
import { isMeasurementName, MEASUREMENT_NAMES } from '../model/measurements';
import { isSummary, type Report } from '../model/report';
import { attempt } from '../model/result';
import { PLAIN_SOURCE } from '../model/source-name';
import { createParser, type Parser } from '../parse';
import { decode } from '../parse/decode';
import { Ignored } from '../providers/tools/senders';
import { type Fields, fieldsAt, isMissing } from '../providers/tools/values';
import { bareValueOf, shownTopic } from './message';
import type { StationSettings } from './options';
import { partAt, readField } from './row-value';
import { hasWildcard, matchesTopic, type SensorRow } from './rows';

export interface RowReading {
  readonly row: SensorRow;
  /** The sensor's name, as warnings give it. */
  readonly name: string;
  readonly report: Report;
}

export class MessageReader {
  private readonly parse: Parser;

  constructor(private readonly settings: StationSettings) {
    this.parse = createParser(settings.parse, { timeZone: settings.host.timeZone, isStation: true });
  }

  /** Gives a reading for each row that can read the message, and throws if none can. */
  read(message: Fields, topic: string, now: number): RowReading[] {
    const matching = this.settings.rows.filter((row) => matchesTopic(row, topic));
    // A row that says what the whole payload is leaves nothing to recognise.
    const isBareValue = matching.some(({ field, key }) => field && !key);
    const rows = isBareValue ? matching.filter(({ field }) => field) : matching;
    const readings: RowReading[] = [];
    let refusal: unknown;
    for (const row of rows) {
      try {
        const report = row.field
          ? readField(row, row.field, message, this.settings, now)
          : this.readShape(row, message, now);
        readings.push({
          row,
          name: sensorNameOf(row, topic, report.source),
          report: row.field ? report : this.withoutChosen(report, rows, message, now),
        });
      } catch (thrown) {
        // Under a wildcard, most messages are about something else.
        const isUnrelated = !row.field && topic !== '' && hasWildcard(row);
        const error = isUnrelated ? new Ignored((thrown as Error).message) : thrown;
        if (refusal === undefined || !(error instanceof Ignored)) refusal = error;
      }
    }
    if (readings.length > 0) return readings;
    throw (refusal as Error | undefined) ?? new Ignored('The topic is in none of the sensor rows.');
  }

  /** The Report that the message gives by itself. Throws where it gives none. */
  reportOf(message: Fields, now: number): Report {
    return this.parse(message.weather ?? message, now);
  }

  private readShape(row: SensorRow, message: Fields, now: number): Report {
    const report = this.reportOf(this.partToParse(row, message), now);
    const isPhrase = report.condition !== null && MEASUREMENT_NAMES.every((name) => report[name] === null);
    if (report.isEstimate || report.isForecast || isPhrase || isSummary(report) || report.fieldTimes)
      throw new Ignored('This is not from a sensor. Wire it to an average.');
    // Parse warns of an empty message, but here it is a sensor with no value.
    return !message.weather && isMissing(message.payload) ? { ...report, warnings: [] } : report;
  }

  /** A row that names a field, such as the shaded thermometer, takes the place of what the shape gives for it. */
  private withoutChosen(report: Report, rows: readonly SensorRow[], message: Fields, now: number): Report {
    const chosen = rows.filter(({ field }) => field && isMeasurementName(field));
    if (chosen.length === 0) return report;
    const rest: Report = {
      ...report,
      ...Object.fromEntries(chosen.map(({ field }) => [field!, null] as const)),
    };
    if (report.warnings.length === 0) return rest;
    // A warning about a key, such as that it has no unit, is settled by the key's row.
    const others = Object.entries(fieldsAt(decode(message.payload))).filter(
      ([key]) => !chosen.some((row) => row.key === key),
    );
    const ofOthers = attempt(() => this.parse({ ...message, payload: Object.fromEntries(others) }, now));
    return { ...rest, warnings: ofOthers.val?.warnings ?? [] };
  }

  private partToParse(row: SensorRow, message: Fields): Fields {
    if (row.key) return { topic: row.key.split('.').at(-1), payload: partAt(row, message, this.settings) };
    // Whoever names a device has said that it is outdoors, whatever its topic suggests.
    const isDevice = !hasWildcard(row) && typeof decode(message.payload) === 'object';
    return isDevice && bareValueOf(message.payload) === undefined
      ? { ...message, topic: undefined }
      : message;
  }
}

/** The source tells apart the devices that share a topic, such as rtl_433's. */
function sensorNameOf({ key }: SensorRow, topic: string, source: string): string {
  const device = source.slice(source.indexOf('/') + 1);
  const isRedundant =
    source === PLAIN_SOURCE || topic.includes(device) || (topic !== '' && device === source);
  return shownTopic([topic, isRedundant ? '' : device, key].filter(Boolean).join(' ')) || '(no topic)';
}
