import { SERVICES } from '../../../src/fetch/services';
import { isWithin, type Position, type Service } from '../../../src/fetch/services/service';
import { creditsOf } from '../../../src/model/credits';
import { rowsAt, textOf } from '../../../src/providers/tools/values';
import type { CustomList } from '../../shared/editor/list';
import { unfold } from '../../shared/editor/visibility';

const controlOf = (kind: string, { id }: Service): JQuery => $(`#weather-fetch-${kind}-${id}`);
const isTicked = (service: Service): boolean => controlOf('tick', service).is(':checked');

function link({ text, url }: { text: string; url: string }): JQuery {
  return $('<a>', { href: url, target: '_blank', rel: 'noopener noreferrer' }).text(text);
}

function textRow(id: string, label: string, placeholder: string, value: string): JQuery {
  return $('<div class="form-row">').append(
    $('<label>', { for: id }).text(label),
    ' ',
    $('<input>', { type: 'text', id, placeholder }).val(value),
  );
}

/** A tick box for each service, with its terms and credit. Several airports share one box, and are a row each. */
export const SERVICE_LIST: CustomList = {
  show(element, saved) {
    for (const service of SERVICES) {
      const { id, name, offer, terms, origin } = service;
      const rows = rowsAt(saved).filter((row) => row.id === id);
      const tick = $('<input>', { type: 'checkbox', id: `weather-fetch-tick-${id}` }).prop(
        'checked',
        rows.length > 0,
      );
      const stations = rows.flatMap(({ station }) => textOf(station) ?? []).join(', ');
      const url = textOf(rows[0]?.url) ?? '';
      $('<div>', { id: `weather-fetch-offer-${id}`, class: 'weather-type-option' })
        .append(
          $('<label class="weather-type-tick">').append(tick, document.createTextNode(name)),
          $('<p class="weather-type-hint">')
            .text(`${offer} `)
            .append(link(terms), '. Credit: ', creditsOf([id]).map(link), '.'),
          service.needsStation
            ? textRow(`weather-fetch-station-${id}`, 'Airport', 'Its ICAO code, such as EDDM', stations)
            : [],
        )
        .appendTo(element);
      $('#weather-fetch-copies').append(textRow(`weather-fetch-url-${id}`, name, origin, url));
      if (url) unfold(controlOf('url', service));
    }
  },

  read: () =>
    SERVICES.filter(isTicked).flatMap((service) => {
      const row = { id: service.id, url: controlOf('url', service).val() };
      const stations = String(controlOf('station', service).val()).match(/[^\s,;]+/g) ?? [''];
      return service.needsStation ? stations.map((station) => ({ ...row, station })) : [row];
    }),
};

/** Offers the services that cover the place, and any that is ticked. Each shows only the boxes that it needs. */
export function fitServicesTo(position: Position | null): void {
  for (const service of SERVICES) {
    const covers = !service.area || (position !== null && isWithin(service.area, position));
    controlOf('offer', service).prop('hidden', !covers && !isTicked(service));
    controlOf('station', service).add(controlOf('url', service)).parent().prop('hidden', !isTicked(service));
  }
  const needsContact = SERVICES.some((service) => service.contact && isTicked(service));
  $('#weather-fetch-contact').prop('hidden', !needsContact && !$('#node-input-contact').val());
}
