import { reasonOf } from '../../tools/failure';
import type { Provider } from '../../tools/provider';
import { fieldsAt, textOf } from '../../tools/values';
import { readAppReply } from './app';
import { codes } from './codes';
import { readObservations } from './observations';

export const bom: Provider = {
  id: 'bom',
  name: 'Bureau of Meteorology',
  codes,
  read: (payload, context) => readObservations(payload, context) ?? readAppReply(payload, context),
  readFailure(payload) {
    const { code, title, detail } = fieldsAt(payload, 'errors', 0);
    return textOf(code)?.startsWith('WEATHER-') ? reasonOf(title, detail) : null;
  },
};
