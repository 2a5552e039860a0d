import { type KnownCode, precipitationCode } from './codes';
import { Clouds, Precipitation, Storm } from './components';

export class WeatherType {
  constructor(
    public storm: Storm,
    public precipitation: Precipitation,
    public clouds: Clouds,
  ) {}

  /** The mean of each component. It can name weather that none of the types had; `summarize` does not. */
  static average(this: void, types: readonly WeatherType[]): WeatherType {
    if (types.length === 0)
      throw new RangeError('There is nothing to average. Pass at least one WeatherType.');
    const mean = (component: (type: WeatherType) => number): number =>
      types.reduce((sum, type) => sum + component(type), 0) / types.length;
    return new WeatherType(
      new Storm(mean(({ storm }) => storm.level)),
      new Precipitation(
        mean(({ precipitation }) => precipitation.level),
        mean(({ precipitation }) => precipitation.duration),
        mean(({ precipitation }) => precipitation.type),
      ),
      new Clouds(mean(({ clouds }) => clouds.level)),
    );
  }

  toCode(): KnownCode {
    if (this.storm.isApplicable()) return 'thunderstorm';
    const { level, duration, type } = this.precipitation;
    return precipitationCode(level, duration, type) ?? this.clouds.toCode();
  }
}
