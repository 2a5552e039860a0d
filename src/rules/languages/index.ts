import type { Language } from '../../model/languages';
import { da } from './da';
import { de } from './de';
import { en } from './en';
import { es } from './es';
import { fr } from './fr';
import { it } from './it';
import { nb } from './nb';
import { nl } from './nl';
import { pl } from './pl';
import { pt } from './pt';
import { sv } from './sv';
import type { Words } from './words';

export const WORDS: Readonly<Record<Language, Words>> = { da, de, en, es, fr, it, nb, nl, pl, pt, sv };
