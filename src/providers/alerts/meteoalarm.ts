import type { AlertEntry, Provider, ReadContext } from '../tools/provider';
import { timeOf } from '../tools/times';
import { type Fields, fieldsAt, rowsAt, textOf, valueAt } from '../tools/values';
import { isForUser, isLive } from './cap';

/** Norway's feed says `no` for Bokmål. */
const languageOf = (info: Fields): string | undefined =>
  textOf(info.language)?.slice(0, 2).toLowerCase().replace('no', 'nb');

/** An alert is told once for each language: in the user's, else in English, else in the first. */
function inOneLanguage(infos: readonly Fields[], context: ReadContext): Fields[] {
  const offered = infos.map(languageOf);
  const chosen = [context.language ?? 'en', 'en'].find((each) => offered.includes(each)) ?? offered[0];
  return infos.filter((info) => languageOf(info) === chosen);
}

/** Such as "3; orange; Severe". */
function levelOf(info: Fields): string[] {
  const level = rowsAt(info.parameter).find(({ valueName }) => valueName === 'awareness_level');
  return (textOf(level?.value) ?? '').toLowerCase().split(/\s*;\s*/);
}

function entriesOf(alert: Fields, context: ReadContext): AlertEntry[] {
  const infos = rowsAt(alert.info);
  const areasOf = (info: Fields): Fields[] => rowsAt(info.area);
  const chosen = inOneLanguage(infos, context);
  return chosen.flatMap((info) => {
    const [, colour, severity] = levelOf(info);
    // Green says that there is nothing to warn of.
    if (colour === 'green' || !isLive(alert.status, alert.msgType, info.responseType, info.urgency))
      return [];
    // The user may know the area by its name in another of the languages.
    const areas = (chosen.length === 1 ? infos : [info]).flatMap(areasOf);
    const codes = areas.flatMap(({ geocode }) => rowsAt(geocode).map(({ value }) => value));
    if (!isForUser([...areas.map(({ areaDesc }) => areaDesc), ...codes], context)) return [];
    const names = areasOf(info).flatMap(({ areaDesc }) => textOf(areaDesc) ?? []);
    return {
      event: info.event ?? info.headline,
      severity: info.severity ?? severity,
      from: timeOf(info.onset) ?? timeOf(info.effective),
      to: timeOf(info.expires),
      area: context.areas.length > 0 ? undefined : names.join(', '),
    };
  });
}

/** An update or a cancellation names the earlier messages as "sender,identifier,time", with spaces between. */
function replacedIn(alerts: readonly Fields[]): Set<unknown> {
  return new Set(alerts.flatMap(({ references }) => textOf(references)?.split(/[,\s]/) ?? []));
}

export const meteoAlarm: Provider = {
  id: 'meteoalarm',
  name: 'MeteoAlarm',
  read(payload, context) {
    const reply = fieldsAt(payload);
    const { warnings } = reply;
    if (!Array.isArray(warnings)) return null;
    const isEmptyFeed = warnings.length === 0 && Object.keys(reply).length === 1;
    if (!isEmptyFeed && !Array.isArray(valueAt(warnings, 0, 'alert', 'info'))) return null;
    if (context.areas.length === 0)
      context.warn(
        'These alerts are for a whole country. Set area to your own region. Until then they set no flag.',
      );
    const alerts = rowsAt(warnings).map(({ alert }) => fieldsAt(alert));
    const replaced = replacedIn(alerts);
    const standing = alerts.filter(({ identifier }) => !replaced.has(identifier));
    return { alerts: standing.flatMap((alert) => entriesOf(alert, context)) };
  },
};
