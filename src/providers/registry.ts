import type { Provider } from './provider';
import { SERVICES } from './services';

/** Payloads are offered to each in turn, and the first to recognise one reads it. */
export const PROVIDERS: readonly Provider[] = [...SERVICES];
