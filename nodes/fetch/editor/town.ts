import type { Town } from '../../../src/fetch/towns';
import { addChoices } from '../../shared/editor/controls';
import { TOWNS_ROUTE, type TownsResult } from '../config';

/** In milliseconds: the search waits for a pause in the typing. */
const TYPING_PAUSE = 500;
const COORDINATES = /^(-?\d{1,2}\.\d+)[\s,;]+(-?\d{1,3}\.\d+)$/;
const CREDIT = 'Searched at Open-Meteo, in data from GeoNames.';

type Control = (name: 'town' | 'latitude' | 'longitude' | 'timeZone' | 'proxy') => JQuery;
type Place = Partial<Record<'latitude' | 'longitude' | 'timeZone', number | string>>;

/** Makes the Town box a search. The town and the coordinates never disagree: editing one clears the other. */
export function prepareTownSearch(control: Control): void {
  const [box, note, select] = [
    control('town'),
    $('#weather-fetch-search').text(CREDIT),
    $('#weather-fetch-match'),
  ];
  let towns: Town[] = [];
  let timer: number | undefined;
  let request: JQuery.jqXHR | undefined;

  function setPlace(place: Place = {}): void {
    for (const name of ['latitude', 'longitude', 'timeZone'] as const)
      control(name)
        .val(place[name] ?? '')
        .trigger('change');
  }

  function offer(found: Town[], text: string): void {
    window.clearTimeout(timer);
    request?.abort();
    towns = found;
    note.text(text);
    addChoices(
      select.empty(),
      towns.map(({ name, region }, index) => [String(index), `${name}, ${region}`]),
    );
    $('#weather-fetch-matches').prop('hidden', towns.length === 0);
  }

  function search(name: string): void {
    const proxy = String(control('proxy').val()).replace('_ADD_', '');
    request = $.getJSON(TOWNS_ROUTE, { name, language: navigator.language, proxy });
    void request.then(
      (result: TownsResult) => {
        // The form may have been closed, and another node's opened.
        if (!box.get(0)?.isConnected) return;
        if ('error' in result) return offer([], result.error);
        offer(
          result.towns,
          result.towns.length > 0
            ? CREDIT
            : 'No town has that name. Try a larger one nearby, or enter the coordinates.',
        );
        setPlace(towns[0]);
      },
      ({ status }: JQuery.jqXHR, outcome) => {
        if (outcome === 'abort') return;
        note.text(
          status === 401
            ? 'Searching needs permission to edit. Log in as a user who has it.'
            : 'Node-RED did not answer. Check that it is running.',
        );
      },
    );
  }

  box.on('input', () => {
    const typed = String(box.val()).trim();
    const [, latitude, longitude] = COORDINATES.exec(typed) ?? [];
    const isSearch = typed.length > 1 && latitude === undefined;
    offer([], isSearch ? 'Searching…' : CREDIT);
    setPlace({ latitude, longitude });
    if (isSearch) timer = window.setTimeout(() => search(typed), TYPING_PAUSE);
  });
  select.on('change', () => setPlace(towns[Number(select.val())]));
  control('latitude')
    .add(control('longitude'))
    .on('input', () => {
      if (box.val()) control('timeZone').add(box).val('');
      offer([], CREDIT);
    });
}
