import type { Importer } from './format.ts';

/** Each format's code loads on first use. */
export const IMPORTERS: Record<string, Importer> = {
  freecad: {
    label: 'FreeCAD',
    extensions: ['fcstd'],
    read: async (bytes, units) => (await import('./freecad/read.ts')).readFreeCad(bytes, units),
  },
  svg: {
    label: 'SVG',
    extensions: ['svg'],
    read: async (bytes, units) => (await import('./svg/read.ts')).readSvg(bytes, units),
  },
  dxf: {
    label: 'DXF',
    extensions: ['dxf'],
    read: async (bytes, units) => (await import('./dxf/read.ts')).readDxf(bytes, units),
  },
};
