/**
 * Tells the reply of a service that is not read from a flat object or a sensor's JSON. It may share a few names
 * with them, but not their units or its time, so it is refused as a whole.
 */
import { isFlatKey } from '../own/flat';
import { isNumber } from '../tools/numbers';
import { type Fields, isFields, textOf } from '../tools/values';
import { HOUSEKEEPING, type Survey } from './keys';

/** Services describe the weather, the sky and the chances. Sensors do not. */
const DESCRIPTION =
  /icon|picto|symbol|summary|descr|phrase|condition|forecast|prob(?!e)|chance|sunrise|sunset|moon|cloud(?:s|iness|_?(?:cover|rate|pct|area))|^(?:text|pop|snow|cloud|hourly|daily|sky_?(?:con|code|text)?|wx.*|weather(?!_?station).*)$/i;
/** Services date what they observed or forecast under names of their own. */
const OWN_TIME = /^(?:obs|report|fcst|forecast|valid|issue|start|applicable).*(?:time|date)|^dt$/i;
const PLACE = /^(?:city|country|province|region)/i;

/** With one of these, a wrong guess costs more, so less is needed for a refusal. */
const OFTEN_IN_OTHER_UNITS = ['windSpeed', 'windGust', 'visibility', 'cloudCover'];

/** A key that only services have counts for this much, and any other that a Report lacks for 1. */
const SIGN = 2;
const FOREIGN_SCORE = 4;
/** Whoever writes a `condition` knows a Report's names, and gets fewer than this wrong. */
const LEAST_MISNAMED = 3;

const hasRows = (raw: unknown): boolean => Array.isArray(raw) && isFields(raw[0]);

function weightOf([key, raw]: Survey['keys'][number]): number {
  if (OWN_TIME.test(key)) return FOREIGN_SCORE - 1;
  if (DESCRIPTION.test(key) || hasRows(raw) || (isFields(raw) && /current|^now$/i.test(key))) return SIGN;
  return HOUSEKEEPING.test(key) ? 0 : 1;
}

/** Such as `{ code: 200, data: {…} }`, where the code is that of the request. */
function isEnvelope(fields: Fields, { values }: Survey): boolean {
  if (!isNumber(textOf(fields.code) ?? '') || values.some(({ key }) => isFlatKey(key))) return false;
  return Object.entries(fields).some(([key, raw]) => !isFlatKey(key) && (isFields(raw) || hasRows(raw)));
}

/** How much of the object is in a service's words: none, a little, or so much that it is a service's reply. */
export function foreignnessOf(fields: Fields, survey: Survey): 'none' | 'doubtful' | 'foreign' {
  if (!('condition' in fields) && (isEnvelope(fields, survey) || Array.isArray(fields.temperature)))
    return 'foreign';
  const weights = survey.keys.map(weightOf);
  const hasSign = weights.some((weight) => weight > 1) || survey.keys.some(([key]) => PLACE.test(key));
  if (!hasSign) return survey.unknownCount > 2 * survey.values.length + 1 ? 'doubtful' : 'none';
  const words = textOf(fields.condition ?? fields.code);
  const isWritten = isFields(fields.forecast) || (words !== null && !isNumber(words));
  // A number for a code is a sign too, as the user would have to name its provider.
  const ofCode = words === null ? 0 : SIGN;
  const score = weights.reduce(
    (sum, weight) => sum + weight,
    ofCode + Number(OFTEN_IN_OTHER_UNITS.some((name) => name in fields)),
  );
  return (isWritten ? survey.misnamedCount >= LEAST_MISNAMED : score >= FOREIGN_SCORE)
    ? 'foreign'
    : 'doubtful';
}

export function foreignRefusal(): Error {
  return new Error(
    "The message is from a service that is not read. Copy its values to a new object with a Report's names and " +
      'units, such as condition, temperature and windSpeed.',
  );
}
