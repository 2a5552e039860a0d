import type { Provider } from '../provider';

export const SERVICES: readonly Provider[] = [];
