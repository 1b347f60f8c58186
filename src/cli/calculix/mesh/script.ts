/** The script that Gmsh runs. It holds numbers and fixed words alone. */
import type { Vector } from '../../../geometry/frame.ts';

/** Within `reach` of the point, elements are no larger than `size`. */
export interface Spot {
  point: Vector;
  size: number;
  reach: number;
}

/** In millimetres. */
export interface Sizes {
  size: number;
  /** Elements to a whole turn of a curve. */
  perTurn: number;
  spots: Spot[];
}

export const FILES = { script: 'part.geo', part: 'part.step', regions: 'regions.step', mesh: 'part.msh' };

/** How much larger elements get for each unit of distance from a spot. */
const GROWTH = 0.5;

/** The pieces of the part's faces that lie in or on the regions' solids become faces of their own. */
const imprinting = (tolerance: number): string[] => [
  `Geometry.ToleranceBoolean = ${tolerance};`,
  'faces() = Surface{:};',
  `regions() = ShapeFromFile("${FILES.regions}");`,
  'pieces() = BooleanIntersection{ Surface{faces()}; }{ Volume{regions()}; Delete; };',
  'BooleanFragments{ Volume{part()}; Delete; }{ Surface{pieces()}; Delete; }',
];

function refining({ size: largest, spots }: Sizes): string[] {
  if (!spots.length) return [];
  return [
    ...spots.flatMap(({ point: [x, y, z], size, reach }, k) => [
      `Field[${k + 2}] = Ball;`,
      ...Object.entries({
        XCenter: x,
        YCenter: y,
        ZCenter: z,
        Radius: reach,
        Thickness: Math.max(0, largest - size) / GROWTH,
        VIn: size,
        VOut: largest,
      }).map(([key, value]) => `Field[${k + 2}].${key} = ${value};`),
    ]),
    'Field[1] = Min;',
    `Field[1].FieldsList = {2:${spots.length + 1}};`,
    'Background Field = 1;',
  ];
}

/** With a `tolerance`, the regions are imprinted. */
export const meshScript = (sizes: Sizes, threads: number, tolerance?: number): string =>
  [
    'SetFactory("OpenCASCADE");',
    'General.Terminal = 1;',
    'General.Verbosity = 2;',
    `General.NumThreads = ${threads};`,
    'Geometry.OCCTargetUnit = "MM";',
    `part() = ShapeFromFile("${FILES.part}");`,
    ...(tolerance ? imprinting(tolerance) : []),
    ...refining(sizes),
    `Mesh.MeshSizeMax = ${sizes.size};`,
    `Mesh.MeshSizeFromCurvature = ${sizes.perTurn};`,
    'Mesh.ElementOrder = 2;',
    'Mesh.MshFileVersion = 2.2;',
    'Mesh.Binary = 0;',
    'Mesh 3;',
    `Save "${FILES.mesh}";`,
    '',
  ].join('\n');
