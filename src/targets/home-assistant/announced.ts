import { fieldsAt } from '../../providers/tools/values';

/** The keys of the entities in a discovery payload. A component with only a platform is being removed. */
export function announcedEntities(discovery: unknown): string[] {
  const components = fieldsAt(discovery, 'components');
  return Object.keys(components).filter((key) => 'unique_id' in fieldsAt(components, key));
}
