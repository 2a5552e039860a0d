import { isBlank } from '../../shared/settings';

type Place = Record<'latitude' | 'longitude' | 'timeZone', unknown>;

/** The editor's type declarations leave this member out. */
interface Nodes {
  filterNodes(filter: { type: string }): (Place & { town?: string })[];
}

/** Few people know their coordinates, so each place that a fetch node has is offered as a button. */
export function offerTowns(choose: (place: Place) => void): void {
  const places = new Map<string, Place>();
  for (const node of (RED.nodes as unknown as Nodes).filterNodes({ type: 'weather-fetch' })) {
    const { town, latitude, longitude, timeZone } = node;
    if (isBlank(latitude) || isBlank(longitude)) continue;
    places.set(town || [latitude, longitude].join(', '), { latitude, longitude, timeZone });
  }
  for (const [name, place] of places) {
    $('<button>', { type: 'button', class: 'red-ui-button', text: `Use ${name}` })
      .on('click', () => choose(place))
      .appendTo('#weather-station-towns');
  }
}
