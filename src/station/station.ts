import { isDayAt, sunHeightAt } from '../model/daylight';
import { effectiveTime, type Report } from '../model/report';
import type { Host } from '../parse/options';
import { Ignored } from '../providers/tools/senders';
import { Rainfall, type StoredRainfall } from '../summary/rain/rainfall';
import { compose } from './compose';
import { derive } from './derive';
import { OwnTopics } from './own-topics';
import { countRain, type Falling } from './falling';
import { MessageReader } from './message-reader';
import type { StoredGain } from './light-gain';
import { messageOf, topicOf } from './message';
import { checkStationOptions, type StationOptions, type StationSettings, zoneAt } from './options';
import { type Readings, readingsOf } from './readings';
import { hasNoValues, type StoredSensor } from './sensor';
import { Sensors } from './sensors';
import { lightIn, SkyEstimator } from './sky';
import type { SensorProblem } from './problems';

export interface StoredStation {
  sensors: StoredSensor[];
  rain: StoredRainfall;
  gain: StoredGain;
}

/** In per cent. */
const LEAST_COVER_IN_RAIN = 90;

/** A home's sensors as one source of weather. Times are in milliseconds since 1970. */
export class Station {
  readonly reader: MessageReader;
  /** The problems at the time of the last Report. */
  problems: readonly SensorProblem[] = [];
  private readonly settings: StationSettings;
  private readonly sensors: Sensors;
  private readonly ownTopics = new OwnTopics();
  private readonly rain: Rainfall;
  private readonly sky: SkyEstimator;

  /** Throws for an invalid option. */
  constructor(options: StationOptions, host: Host = {}) {
    this.settings = checkStationOptions(options, host);
    this.reader = new MessageReader(this.settings);
    this.sensors = new Sensors(this.settings);
    this.rain = new Rainfall(this.settings.summary, 0);
    this.sky = new SkyEstimator(this.settings.position);
  }

  /** Gives whether an on/off value changed. Throws for a message that it cannot read, and then changes nothing. */
  take(input: unknown, now: number): boolean {
    const message = messageOf(input);
    const topic = topicOf(message);
    this.ownTopics.check(topic, message.payload, (prefix) =>
      this.sensors.forget(({ name }) => name.startsWith(prefix)),
    );
    const readings = this.reader
      .read(message, topic, now)
      // Any device may say "unknown". It matters only from one that has been a sensor.
      .filter(({ row, name, report }) => !hasNoValues(report) || this.sensors.has(row, name));
    if (readings.length === 0) throw new Ignored('The message has no value.');
    this.sensors.expire(now);
    let hasSwitched = false;
    for (const { row, name, report } of readings) {
      const time = effectiveTime(report, now);
      hasSwitched = this.sensors.getOrAdd(row, name).take(report, time) || hasSwitched;
      // The broker sends a retained amount again on each connection.
      this.rain.add(
        this.sensors.idOf(row, name),
        message.retain === true ? { ...report, precipitation: null } : report,
        time,
        now,
      );
    }
    return hasSwitched;
  }

  reportAt(now: number): Report {
    const { position, elevation, source } = this.settings;
    const zone = zoneAt(this.settings, now);
    this.sensors.expire(now);
    this.rain.expire(now);
    const readings = readingsOf(this.sensors.all, now);
    const warning = derive(readings, elevation);
    const falling = countRain(readings, this.rain, now, zone ?? 'UTC');
    if (readings.size > 0) this.addSky(readings, falling, now);
    this.problems = this.sensors.problemsAt(now);
    if (warning) this.problems = [...this.problems, { summary: 'Check the elevation', warning }];

    const report = compose(readings, falling, source, now);
    report.isDay = isDayAt(now, position);
    report.latitude = position.latitude;
    report.longitude = position.longitude;
    report.timeZone = zone;
    report.warnings = this.problems.map((problem) => problem.warning);
    return report;
  }

  save(): StoredStation {
    return { sensors: this.sensors.save(), rain: this.rain.save(), gain: this.sky.gain.save() };
  }

  restore({ sensors, rain, gain }: StoredStation): void {
    this.sensors.restore(sensors);
    this.rain.restore(rain);
    this.sky.gain.restore(gain);
  }

  /** A sensor that measures cloud or sunshine itself goes first. */
  private addSky(readings: Readings, falling: Falling | null, now: number): void {
    const light = lightIn(readings);
    const { cover, sunny } = this.sky.estimate(light, sunHeightAt(now, this.settings.position));
    const time = light?.time ?? now;
    if (sunny !== null && !readings.has('sunny'))
      readings.set('sunny', { value: Number(sunny), time, isChosen: false });
    if (cover === null || readings.has('cloudCover')) return;
    const value = Math.round(falling?.isWet ? Math.max(cover, LEAST_COVER_IN_RAIN) : cover);
    readings.set('cloudCover', { value, time, isChosen: false });
  }
}
