import { plainIdOf, suffixedIdOf } from '../targets/mqtt/names';
import { chooseId, type NamingSettings, type PlaceHolder } from './place-ids';
import { type GroupSubject, namesFor } from './subject';
import type { TopicGroup } from './topic-group';

/** The other publish nodes that use the same broker. */
export type Neighbours = () => PlaceHolder[];

/** Gives a node's subjects their ids. The groups are its only record, so an id is free again when its topics go. */
export class Naming {
  constructor(
    private readonly settings: NamingSettings,
    private readonly byRoot: ReadonlyMap<string, TopicGroup>,
    private readonly neighbours: Neighbours,
  ) {}

  get holder(): PlaceHolder {
    return { ...this.settings, places: [...this.byRoot.values()].filter((group) => !group.isEmpty) };
  }

  /** The subject as the present settings name it. One that was saved keeps its id. */
  named({ placeId, ...subject }: GroupSubject): GroupSubject {
    if (!this.settings.plainIds) return subject;
    const id = placeId ?? this.idInUse(subject) ?? chooseId(subject.place, this.holder, this.neighbours());
    return { ...subject, placeId: id };
  }

  /** The group at the root of a subject that has been named. */
  groupOf(subject: GroupSubject): TopicGroup | undefined {
    return this.byRoot.get(namesFor(this.settings.baseTopic, subject).root);
  }

  /** Most messages are for a group that is there, and need no look through all places. */
  private idInUse(subject: GroupSubject): string | undefined {
    const ifInUse = (placeId: string): string | undefined => {
      const group = this.groupOf({ ...subject, placeId });
      return group?.subject.place === subject.place && !group.isEmpty ? placeId : undefined;
    };
    return ifInUse(plainIdOf(subject.place)) ?? ifInUse(suffixedIdOf(subject.place));
  }
}
