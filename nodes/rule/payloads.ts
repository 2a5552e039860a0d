import { typedNumber } from '../../src/model/numbers';
import { parseJson } from '../../src/model/result';
import type { Fields } from '../../src/providers/tools/values';
import type { Verdict } from '../../src/rules/answer';

/** `answer` is true, false or null, `reason` is the sentence, and `nothing` sends no message. The others are Node-RED's own. */
export const PAYLOAD_TYPES = ['answer', 'str', 'num', 'bool', 'json', 'reason', 'nothing'] as const;

/** The settings that hold each state's payload. Its type is in the setting whose name adds `Type`. */
export const PAYLOADS = [
  { setting: 'onPayload', state: true, word: 'yes' },
  { setting: 'offPayload', state: false, word: 'no' },
  { setting: 'unknownPayload', state: null, word: 'unknown' },
] as const;

export const payloadFor = (state: Verdict): (typeof PAYLOADS)[number] =>
  PAYLOADS.find((each) => each.state === state)!;

/** Undefined if nothing is to be sent. Throws for a payload that will not do. */
export function payloadOf(state: Verdict, settings: Fields, reason = ''): unknown {
  const { setting, word } = payloadFor(state);
  const text = String(settings[setting]);
  switch (settings[`${setting}Type`]) {
    case 'nothing':
      return undefined;
    case 'reason':
      return reason;
    case 'str':
      return text;
    case 'bool':
      return text === 'true';
    case 'num':
      if (Number.isFinite(typedNumber(text))) return typedNumber(text);
      throw new Error(`The payload for ${word} must be a number. Correct it.`);
    case 'json': {
      const parsed = parseJson(text);
      if (parsed.ok) return parsed.val;
      throw new Error(`The payload for ${word} must be JSON. Correct it.`);
    }
    default:
      return state;
  }
}
