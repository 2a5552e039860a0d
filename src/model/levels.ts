export enum StormLevel {
  None,
  Thunderstorm,
}

export enum CloudLevel {
  Clear,
  Broken,
  Light,
  Heavy,
  Mist,
  Fog,
}

export enum PrecipitationLevel {
  None,
  Light,
  Heavy,
}

export enum PrecipitationDuration {
  Showers,
  Steady,
}

export enum PrecipitationType {
  Rain,
  Sleet,
  Snow,
  Hail,
}

/** Finer than PrecipitationLevel, where moderate already counts as heavy. */
export enum Intensity {
  None,
  Light,
  Moderate,
  Heavy,
  Violent,
}

/** A component may hold any number. It is read as the nearest level of its scale, and NaN as the lowest. */
export function nearestLevel<Level extends number>(value: number, highest: Level): Level {
  return (value >= highest ? highest : value > 0 ? Math.round(value) : 0) as Level;
}
