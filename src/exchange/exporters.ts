import { isCurve, isDrawn } from '../geometry/element.ts';
import { addsMaterial } from '../solids/solids-of.ts';
import type { Exporter } from './format.ts';

/** Each format's code, and the kernel behind it, loads on first use. */
export const EXPORTERS = {
  step: {
    label: 'STEP',
    extensions: ['step', 'stp'],
    purpose: 'true surfaces, for CAD',
    mediaType: 'model/step',
    separates: true,
    holds: addsMaterial,
    write: async (elements, options) => (await import('./step/step.ts')).writeStep(elements, options),
  },
  stl: {
    label: 'STL',
    extensions: ['stl'],
    purpose: 'a mesh, for printing',
    mediaType: 'model/stl',
    holds: addsMaterial,
    write: async (elements, options) => (await import('./stl.ts')).writeStl(elements, options),
  },
  '3mf': {
    label: '3MF',
    extensions: ['3mf'],
    purpose: 'for printing, with colours',
    mediaType: 'model/3mf',
    holds: addsMaterial,
    write: async (elements, options) => (await import('./3mf.ts')).write3mf(elements, options),
  },
  glb: {
    label: 'GLB',
    extensions: ['glb'],
    purpose: 'for rendering and the web',
    mediaType: 'model/gltf-binary',
    separates: true,
    holds: (shape) => addsMaterial(shape) || isCurve(shape.type),
    write: async (elements, options) => (await import('./glb.ts')).writeGlb(elements, options),
  },
  svg: {
    label: 'SVG',
    extensions: ['svg'],
    purpose: 'the lines, as a picture at true size',
    mediaType: 'image/svg+xml',
    holds: ({ type }) => isDrawn(type),
    write: async (elements, options) => (await import('./svg/write.ts')).writeSvg(elements, options),
  },
  dxf: {
    label: 'DXF',
    extensions: ['dxf'],
    purpose: 'the lines, for CAD and cutting',
    mediaType: 'image/vnd.dxf',
    holds: ({ type }) => isDrawn(type),
    write: async (elements, options) => (await import('./dxf/write.ts')).writeDxf(elements, options),
  },
  csv: {
    label: 'CSV',
    extensions: ['csv'],
    purpose: 'a table of the elements',
    mediaType: 'text/csv',
    holds: () => true,
    write: async (elements, options) => (await import('./csv.ts')).writeCsv(elements, options),
  },
} satisfies Record<string, Exporter>;

export type ExportFormat = keyof typeof EXPORTERS;
