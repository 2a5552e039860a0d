/** Turns a message into readings, by the rows that match its topic. */
import { everyFlag } from '../model/flags';
import {
  isMeasurementName,
  MEASUREMENT_NAMES,
  MEASUREMENTS,
  type MeasurementName,
} from '../model/measurements';
import { createReport, isSummary, type Report } from '../model/report';
import { attempt } from '../model/result';
import { toIso } from '../model/time';
import { type Quantity, type Unit, unitIn } from '../model/units';
import { createParser, type Parser } from '../parse';
import { decode } from '../parse/decode';
import { timeIn } from '../providers/sensors/plain-object';
import { wetnessOf } from '../providers/sensors/values';
import { isUnwantedEvent } from '../providers/stations/rtl-433';
import { bearingOf, measure, pressureUnitOf } from '../providers/tools/numbers';
import { Ignored } from '../providers/tools/senders';
import { type Fields, fieldsAt, isMissing } from '../providers/tools/values';
import { bareValueOf, shownTopic, valueAtKey } from './message';
import type { StationSettings } from './options';
import { hasWildcard, matches, type SensorField, type SensorRow } from './rows';

export interface RowReading {
  readonly row: SensorRow;
  /** The sensor's name, as warnings give it. */
  readonly name: string;
  readonly report: Report;
}

const NO_VALUE = /^(?:UNDEF|offline)$/i;

export class MessageReader {
  private readonly parse: Parser;
  private readonly parsePlain: Parser = createParser({});

  constructor(private readonly settings: StationSettings) {
    this.parse = createParser(settings.parse, { timeZone: settings.host.timeZone, isStation: true });
  }

  /** Gives a reading for each row that can read the message, and throws if none can. */
  read(message: Fields, topic: string, now: number): RowReading[] {
    const matching = this.settings.rows.filter((row) => matches(row, topic));
    // A row that says what the whole payload is leaves nothing to recognise.
    const isBareValue = matching.some(({ field, key }) => field && !key);
    const rows = isBareValue ? matching.filter(({ field }) => field) : matching;
    const readings: RowReading[] = [];
    let refusal: unknown;
    for (const row of rows) {
      try {
        const report = row.field
          ? this.readField(row, row.field, message, topic, now)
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
      throw new Ignored('The message is not from a sensor. Wire services into an average node.');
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
    if (row.key) return { topic: row.key.split('.').at(-1), payload: this.valueIn(row, message) };
    // Whoever names a device has said that it is outdoors, whatever its topic suggests.
    const isDevice = !hasWildcard(row) && typeof decode(message.payload) === 'object';
    return isDevice && bareValueOf(message.payload) === undefined
      ? { ...message, topic: undefined }
      : message;
  }

  private valueIn({ key }: SensorRow, { payload }: Fields): unknown {
    if (!key) return payload;
    const data = decode(payload);
    if (isUnwantedEvent(data, this.settings))
      throw new Ignored('The sensor is not the sensorId that is set.');
    const value = valueAtKey(data, key);
    if (value === undefined) throw new Ignored(`The message has no ${key}.`);
    return value;
  }

  private readField(row: SensorRow, field: SensorField, message: Fields, topic: string, now: number): Report {
    const raw = bareValueOf(this.valueIn(row, message));
    const time = timeIn(fieldsAt(decode(message.payload)), { now }) ?? now;
    const report = createReport(toIso(time), 'plain', null, everyFlag(null));
    if (raw !== undefined && (isMissing(raw) || (typeof raw === 'string' && NO_VALUE.test(raw))))
      return report;
    const value = isMeasurementName(field) ? this.measurementOf(field, raw, row) : wetnessOf(raw);
    if (typeof value === 'number') return this.parsePlain({ [field]: value, time: report.time }, now);
    if (value === null) {
      const wanted = isMeasurementName(field) ? 'a number' : 'on or off';
      throw new Error(
        `The value is not ${wanted}. Check its row's key and unit. The row is for ${field} on ${shownTopic(topic) || '#'}.`,
      );
    }
    return { ...report, flags: { ...report.flags, [field]: value } };
  }

  private measurementOf(field: MeasurementName, raw: unknown, { unit }: SensorRow): number | null {
    const { quantity } = MEASUREMENTS[field];
    if (quantity === 'angle') return bearingOf(raw);
    const usual =
      quantity === 'pressure' ? pressureUnitOf(raw) : unitIn(this.settings.parse.units ?? 'metric', quantity);
    return measure<Quantity>(raw, quantity, (unit as Unit | undefined) ?? usual);
  }
}

/** The source tells apart the devices that share a topic, such as rtl_433's. */
function sensorNameOf({ key }: SensorRow, topic: string, source: string): string {
  const device = source.slice(source.indexOf('/') + 1);
  const isRedundant = source === 'plain' || topic.includes(device) || (topic !== '' && device === source);
  return shownTopic([topic, isRedundant ? '' : device, key].filter(Boolean).join(' ')) || '(no topic)';
}
