import { readRainText } from '../nowcasts/buienradar';
import type { Provider } from '../tools/provider';

export const buienradar: Provider = { id: 'buienradar', name: 'Buienradar', readText: readRainText };
