import type { Importer } from './format.ts';

/** Each format's code loads on first use. */
export const IMPORTERS: Record<string, Importer> = {};
