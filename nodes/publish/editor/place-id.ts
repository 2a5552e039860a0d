import { chooseId } from '../../../src/publishing/place-ids';
import { namesOf, namesOfId, placeName, type PlaceNames, plainIdOf } from '../../../src/targets/mqtt/names';
import { namingOf, PLACE_ID_ROUTE, type PublishConfig, publishNodesIn, SETTINGS } from '../config';

export type EditedNode = PublishConfig & { id: string };

/** Works out the names of the form's location. Only the running node knows who came first, so it is asked. */
export class LocationNames {
  private deployed: { readonly place: string; readonly id: string } | null = null;

  constructor(
    private readonly node: EditedNode,
    onAnswer: () => void,
  ) {
    const place = placeName(String(node.location || SETTINGS.location.default));
    $.ajax({
      url: PLACE_ID_ROUTE,
      method: 'POST',
      contentType: 'application/json',
      data: JSON.stringify({ id: node.id, topic: place }),
      success: (id: string | null) => {
        this.deployed = id === null ? null : { place, id };
        onAnswer();
      },
    });
  }

  /** Gives the names under these settings, and shows the rows of the form that concern them. */
  show(config: PublishConfig): PlaceNames {
    const { baseTopic, location, perTopic, plainIds } = config;
    const place = placeName(location);
    const deployedId = this.deployed?.place === place ? this.deployed.id : null;
    const id = deployedId ?? this.likelyId(place, config);
    const [plain, exact] = [namesOfId(baseTopic, id), namesOf(baseTopic, place)];
    const isOffered = !this.node.plainIds && (plainIds || perTopic || plain.deviceId !== exact.deviceId);
    $('#weather-publish-plain').prop('hidden', !isOffered).find('code').text(plain.entityPrefix);
    $('#weather-publish-clash').prop('hidden', !plainIds || deployedId !== null || id === plainIdOf(place));
    $('#weather-publish-shared').prop('hidden', !this.isShared(place, config));
    return plainIds ? plain : exact;
  }

  private likelyId(place: string, config: PublishConfig): string {
    const others = this.othersOn(config.broker).map((other) => ({ ...other, places: null }));
    return chooseId(place, { ...namingOf(config), places: [] }, others);
  }

  private isShared(place: string, { broker, baseTopic, perTopic }: PublishConfig): boolean {
    const others = perTopic ? [] : this.othersOn(broker);
    return others.some((other) => other.onlyPlace === place && other.baseTopic === baseTopic);
  }

  private othersOn(broker: string): ReturnType<typeof namingOf>[] {
    return publishNodesIn(RED.nodes)
      .filter(([id, other]) => id !== this.node.id && other.broker === broker)
      .map(([, other]) => namingOf(other));
  }
}
