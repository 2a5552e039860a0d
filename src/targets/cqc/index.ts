export { cqcDriverConfig, type CqcDriverOptions } from './driver-config';
export { CQC_FIELDS, type CqcField } from './fields';
export { CQC_ICONS } from './icons';
export { type CqcOptions, type CqcScale, isMoniker, MONIKER_RULE } from './options';
export { readRoomConfig } from './room-config';
export { cqcMqtt, cqcPrefix, cqcTexts, cqcWarnings, toCqc } from './values';
