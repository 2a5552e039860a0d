import { DAY, MINUTE } from '../model/time';
import type { StationSettings } from './options';
import { hasWildcard, rowIdOf, type SensorRow } from './rows';
import { Sensor, type StoredSensor } from './sensor';
import { neverHeardProblem, problemsOf, type SensorProblem } from './problems';

const MOST_SENSORS = 100;
/** A sensor that no row names may have been a neighbour's, or have a new id with its new battery. */
const FORGET_AFTER = DAY;

/** The sensors that a station has heard. */
export class Sensors {
  private readonly byId = new Map<string, Sensor>();
  private readonly rowIds: ReadonlyMap<SensorRow, string>;
  private listeningSince: number | null = null;

  constructor(private readonly settings: StationSettings) {
    this.rowIds = new Map(settings.rows.map((row) => [row, rowIdOf(row)]));
  }

  get all(): Iterable<Sensor> {
    return this.byId.values();
  }

  has(row: SensorRow, name: string): boolean {
    return this.byId.has(this.idOf(row, name));
  }

  idOf(row: SensorRow, name: string): string {
    return this.rowIds.get(row)! + name;
  }

  getOrAdd(row: SensorRow, name: string): Sensor {
    const id = this.idOf(row, name);
    let sensor = this.byId.get(id);
    if (!sensor) {
      if (this.byId.size >= MOST_SENSORS) {
        const stalest = [...this.all].reduce((a, b) => (b.heardAt < a.heardAt ? b : a));
        this.forget((other) => other === stalest);
      }
      this.byId.set(id, (sensor = new Sensor(name, row, this.maxAgeOf(row))));
    }
    return sensor;
  }

  forget(isGone: (sensor: Sensor) => boolean): void {
    for (const [id, sensor] of this.byId) if (isGone(sensor)) this.byId.delete(id);
  }

  /** Follows a clock that was set back, and forgets the sensors that have long been silent. */
  expire(now: number): void {
    this.listeningSince = Math.min(this.listeningSince ?? now, now);
    for (const sensor of this.all) sensor.followClock(now);
    this.forget(
      (sensor) => now - sensor.heardAt > sensor.maxAge + FORGET_AFTER && !this.isStillNeeded(sensor, now),
    );
  }

  problemsAt(now: number): SensorProblem[] {
    const sensors = [...this.all];
    const problems: SensorProblem[] = [];
    for (const sensor of sensors) problems.push(...problemsOf(sensor, now));
    for (const row of this.settings.rows) {
      const maxAge = this.maxAgeOf(row);
      const isOverdue = now - (this.listeningSince ?? now) > maxAge;
      if (!isOverdue || sensors.some((sensor) => sensor.row === row)) continue;
      const problem = neverHeardProblem(row, maxAge);
      if (problem) problems.push(problem);
    }
    return problems;
  }

  save(): StoredSensor[] {
    return [...this.all].map((sensor) => sensor.save());
  }

  /** Sensors whose row has been removed are dropped. */
  restore(stored: readonly StoredSensor[]): void {
    for (const sensor of stored) {
      const row = this.settings.rows.find((each) => this.rowIds.get(each) === sensor.row);
      if (row) this.getOrAdd(row, sensor.name).restore(sensor);
    }
  }

  /** Whether a long silent sensor still matters: its on/off value stands, or it is the last of a row that names it. */
  private isStillNeeded(sensor: Sensor, now: number): boolean {
    const holds = [...sensor.held].some(([field, held]) => sensor.healthOf(field, held, now) === 'fresh');
    return (
      holds ||
      (!hasWildcard(sensor.row) &&
        ![...this.all].some((other) => other.row === sensor.row && other.heardAt > sensor.heardAt))
    );
  }

  private maxAgeOf(row: SensorRow): number {
    return (row.maxAgeMinutes ?? this.settings.summary.maxAgeMinutes) * MINUTE;
  }
}
