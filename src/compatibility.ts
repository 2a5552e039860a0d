import { Clouds, type Option, optionOf, Precipitation, Storm } from './model/components';
import { CloudLevel } from './model/levels';
import { WeatherType as Model } from './model/weather-type';
import { readPhrase } from './phrases';

/** None for text that is not about weather, and for weather that has no code, such as "Windy". */
function fromString(text: string): Option<Model> {
  const condition = typeof text === 'string' ? readPhrase(text)?.condition : null;
  if (!condition || (condition.level === 0 && condition.clouds === null)) return optionOf<Model>(null);
  const { storm, level, duration, type, clouds } = condition;
  return optionOf(
    new Model(
      new Storm(storm),
      new Precipitation(level, duration, type),
      new Clouds(clouds ?? CloudLevel.Clear),
    ),
  );
}

/** The model cannot import the phrase reader, so the two meet here. */
export const WeatherType = Object.assign(Model, { fromString });
export type WeatherType = Model;
