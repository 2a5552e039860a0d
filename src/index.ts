export { WeatherType as default, WeatherType } from './compatibility';
export { CODES, createStation, parse, summarize, type WeatherStation } from './library';
export type { Alert } from './model/alerts';
export type { UnitOptions } from './model/chosen-units';
export type { Code, KnownCode } from './model/codes';
export { Clouds, type Option, Precipitation, Storm } from './model/components';
export type { Condition } from './model/condition';
export type { Flags } from './model/flags';
export type { Language } from './model/languages';
export {
  CloudLevel,
  Intensity,
  PrecipitationDuration,
  PrecipitationLevel,
  PrecipitationType,
  StormLevel,
} from './model/levels';
export type { Measurements } from './model/measurements';
export type {
  Forecast,
  ForecastDay,
  ForecastHour,
  ForecastMinute,
  Observation,
  Report,
  SourceState,
  Summary,
} from './model/report';
export type { Result } from './model/result';
export type { ParseOptions } from './parse/options';
export type { StationOptions } from './station/options';
export type { SensorRow } from './station/rows';

export { type Card, type CardOptions, toCard } from './targets/card';
export type { SummarizeOptions } from './summary/summarize';
export {
  type HomeAssistantOptions,
  type HomeAssistantWeather,
  toHomeAssistant,
} from './targets/home-assistant';
export {
  CQC_FIELDS,
  CQC_ICONS,
  cqcDriverConfig,
  type CqcDriverOptions,
  type CqcField,
  type CqcOptions,
  cqcWarnings,
  toCqc,
} from './targets/cqc';
export { toEmoji, toMdi, toSvg } from './targets/icon';
export { type DeviceEvent, type SmartThingsOptions, toSmartThings } from './targets/smartthings';
export { type TextOptions, toText } from './targets/text';
export { type SentenceOptions, toSentence } from './targets/text/sentence';
