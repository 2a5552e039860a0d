/** What weather entities and sensors have in common: the form of a state, and of an event that changes it. */
import { type Fields, fieldsAt, valueAt } from '../../tools/values';

/** Takes off whichever wrapping an event came in. A value that has none is given back. */
export function eventDataIn(value: Fields): Fields {
  return fieldsAt(valueAt(value.event, 'data') ?? value.event ?? value.data ?? value);
}

/** An entity that is removed has no new state, so its `state` is null. */
export function newStateIn(change: Fields, id: string): Fields & { entity_id: string } {
  return { state: null, ...fieldsAt(change.new_state), entity_id: id };
}

/** `last_changed` comes last, since it stands still for as long as the state does. */
export function reportedAt(entity: Fields): unknown {
  return entity.last_reported ?? entity.last_updated ?? entity.last_changed;
}
