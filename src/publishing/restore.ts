import { plainIdOf } from '../targets/mqtt/names';
import type { Groups } from './groups';
import { listTopics, type SavedGroup, type SavedState } from './saved';
import type { GroupSubject } from './subject';
import type { TopicGroup } from './topic-group';

/** Puts what was saved, perhaps under other settings, where it belongs under the present ones. */
export function restoreGroups(groups: Groups, state: SavedState, onlyPlace: string | null): void {
  const { claims, naming } = groups;
  const groupAt = (subject: GroupSubject): TopicGroup => naming.groupOf(subject) ?? groups.add(subject);
  const isWanted = ({ place }: GroupSubject): boolean => onlyPlace === null || place === onlyPlace;
  claims.restore(state);
  // When plain ids are turned on, a place whose name is its id has those topics already, and so goes first.
  const rankOf = ({ subject: { place } }: SavedGroup): number => Number(place !== plainIdOf(place));
  for (const saved of state.groups.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    if ((saved.weather ?? saved.rule) && isWanted(saved.subject))
      groupAt(naming.named(saved.subject)).restore(saved);
  }
  // A rule will not speak again for a new location, so its answer moves there.
  for (const saved of state.groups) {
    if (!saved.rule || isWanted(saved.subject)) continue;
    const moved = groupAt(naming.named({ kind: 'rule', place: onlyPlace!, name: saved.subject.name }));
    if (moved.isEmpty) moved.restore(saved);
  }
  // The old topics go to whichever group has their root now. If that is an empty one, it clears them.
  for (const saved of state.groups) groupAt(saved.subject).retained.forget(listTopics(saved));
}
