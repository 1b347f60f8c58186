import { WebIO } from '@gltf-transform/core';
import { csvParse } from 'd3-dsv';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { validateBytes } from 'gltf-validator';
import { describe, expect, test } from 'vitest';
import { descendantsOf, parseXml } from '../../src/exchange/common/xml.ts';
import { EXPORTERS } from '../../src/exchange/exporters.ts';
import { boundsOfAll, boundsOfPoints } from '../../src/geometry/bounds.ts';
import { lineElement } from '../../src/geometry/element.ts';
import { cross, dot, norm, subtract } from '../../src/geometry/vector.ts';
import { box, cylinder, moved, SAMPLES, solid } from '../solids/make.ts';

function stlTriangles(bytes) {
  const view = new DataView(bytes.buffer);
  expect(bytes.length).toBe(84 + 50 * view.getUint32(80, true));
  return Array.from({ length: view.getUint32(80, true) }, (_, n) =>
    [1, 2, 3].map((corner) => [0, 1, 2].map((axis) => view.getFloat32(84 + 50 * n + 12 * corner + 4 * axis, true))),
  );
}

function read3mf(bytes) {
  const nodes = parseXml(strFromU8(unzipSync(bytes)['3D/3dmodel.model']), '3MF').flatMap(descendantsOf);
  const all = (name) => nodes.filter((node) => node.name === name).map((node) => Object.fromEntries(node.attributes));
  const corners = all('vertex').map(({ x, y, z }) => [x, y, z].map(Number));
  return { all, triangles: all('triangle').map(({ v1, v2, v3 }) => [v1, v2, v3].map((index) => corners[index])) };
}

/** As a slicer sees it, by the corners' places: each edge is run once in each direction. Returns the volume. */
function closedVolume(triangles) {
  const edges = triangles.flatMap((corners) => corners.map((from, k) => [from.join(), corners[(k + 1) % 3].join()]));
  const known = new Set(edges.map((edge) => edge.join(' ')));
  expect(known.size).toBe(edges.length);
  expect(edges.filter(([from, to]) => from === to || !known.has(`${to} ${from}`))).toEqual([]);
  return triangles.reduce((sum, [a, b, c]) => sum + dot(a, cross(b, c)) / 6, 0);
}

const areaOf = (triangles) =>
  triangles.reduce((sum, [a, b, c]) => sum + norm(cross(subtract(b, a), subtract(c, a))) / 2, 0);

describe('STL and 3MF', () => {
  test('are closed where turned cubes touch on faces, along edges or at corners', async () => {
    const cells = fc.uniqueArray(fc.tuple(fc.nat(2), fc.nat(2), fc.nat(2)), { minLength: 2, selector: String });
    const angle = fc.oneof(fc.constant(0), fc.integer({ min: -180, max: 180 }));
    const pose = fc.record({ x: angle, yaw: angle, pitch: angle, roll: angle });
    const property = fc.asyncProperty(cells, pose, async (filled, turn) => {
      const cubes = filled.map(([x, y, z]) => box(10, 10, 10, { x: 10 * x, y: 10 * y, z: 10 * z }));
      const design = moved(cubes, turn);
      const stl = stlTriangles(await EXPORTERS.stl.write(design, {}));
      const { triangles } = read3mf(await EXPORTERS['3mf'].write(design, {}));
      for (const mesh of [stl, triangles]) expect(closedVolume(mesh) / 1000).toBeCloseTo(filled.length, 2);
    });
    await fc.assert(property, { seed: 11, numRuns: 60 });
  });

  test('two turned blocks that share a face have no wall between them', async () => {
    const design = moved([box(10, 10, 10), box(10, 10, 10, { x: 10 })], { yaw: 40, pitch: 13 });
    expect(areaOf(stlTriangles(await EXPORTERS.stl.write(design, {})))).toBeCloseTo(1000, 1);
  });

  test('STL is in millimetres, and 3MF says its units', async () => {
    const stl = stlTriangles(await EXPORTERS.stl.write([box(1, 2, 3)], { units: 'in' }));
    expect(boundsOfPoints(stl.flat()).max.map((value) => value.toFixed(4))).toEqual(['25.4000', '50.8000', '76.2000']);
    const { all, triangles } = read3mf(await EXPORTERS['3mf'].write([box(1, 2, 3)], { units: 'in' }));
    expect(all('model')[0].unit).toBe('inch');
    expect(closedVolume(triangles)).toBeCloseTo(6, 5);
  });

  test('3MF keeps colours, and a name stays text', async () => {
    const design = [box(1, 1, 1, { color: 'red' }), box(1, 1, 1, { x: 1, color: '#00f' })];
    const { all, triangles } = read3mf(await EXPORTERS['3mf'].write(design, { name: '"><build/> & 轮\u0000' }));
    expect(all('object')[0].name).toBe('"><build/> & 轮 ');
    expect(all('base').map((base) => base.displaycolor)).toEqual(['#ff0000', '#0000ff']);
    expect(areaOf(triangles.filter((_, k) => all('triangle')[k].p1 === '1'))).toBeCloseTo(5, 3);
  });

  test('lines are said to be left out', async () => {
    const notes = [];
    await EXPORTERS.stl.write([box(1, 1, 1), lineElement([0, 0, 0], [1, 0, 0])], {
      onNote: (note) => notes.push(note),
    });
    expect(notes).toEqual([expect.stringContaining('1 line is left out')]);
  });
});

describe('GLB', () => {
  async function readGlb(design, options) {
    const bytes = await EXPORTERS.glb.write(design, options);
    expect((await validateBytes(bytes)).issues.messages).toEqual([]);
    const root = (await new WebIO().readBinary(bytes)).getRoot();
    const corners = root.listNodes().flatMap((node) => {
      const m = node.getWorldMatrix();
      const positions = node
        .getMesh()
        .listPrimitives()
        .map((primitive) => primitive.getAttribute('POSITION'));
      return positions
        .flatMap((accessor) => Array.from({ length: accessor.getCount() }, (_, k) => accessor.getElement(k, [])))
        .map(([x, y, z]) => [0, 1, 2].map((row) => m[row] * x + m[4 + row] * y + m[8 + row] * z + m[12 + row]));
    });
    return { root, bounds: boundsOfPoints(corners) };
  }

  test.each([false, true])('is in metres with y up (separate: %s)', async (separate) => {
    for (const mirrored of [false, true]) {
      const design = [box(10, 20, 30, { x: 5, y: 7, z: 9, yaw: 25, pitch: 40, roll: 70, mirrored })];
      const { min, max } = boundsOfAll(design);
      const { bounds } = await readGlb(design, { units: 'cm', separate });
      const metres = (values) => values.map((value) => expect.closeTo(value / 100, 5));
      expect(bounds).toEqual({ min: metres([min[0], min[2], -max[1]]), max: metres([max[0], max[2], -min[1]]) });
    }
  });

  test('holds every solid type and lines, each in its colour', async () => {
    const design = SAMPLES.map(([type, sizes], k) => solid(type, sizes, { x: 30 * k, color: '#ff8000' }));
    const line = lineElement([0, 0, 0], [9, 9, 0], { color: 'blue' });
    const { root } = await readGlb([...design, line], {});
    expect(root.listMaterials().map((material) => material.getBaseColorFactor())).toEqual([
      [0, 0, 1, 1],
      [1, expect.closeTo(0.2159, 4), 0, 1],
    ]);
  });

  test('separate solids are named, and those of one shape share a mesh', async () => {
    const pins = ['A', 'B'].map((id, x) => cylinder(0.2, 3, { id, x, label: 'pin' }));
    const { root } = await readGlb(pins, { separate: true });
    expect(root.listNodes().map((node) => node.getName())).toEqual(['pin A', 'pin B']);
    expect(root.listMeshes()).toHaveLength(1);
  });
});

test('CSV has a row for each element, and labels stay text', async () => {
  const design = [
    box(1, 2, 3, { id: 'A', x: -4, yaw: 30, label: '=1+1' }),
    solid('prism', [2, 0, 0, 1, 0, 0, 1], { label: 'a, "b"\nü', role: 'cut' }),
    lineElement([0, 0, 0], [1, 2, 0]),
  ];
  const rows = csvParse(strFromU8(await EXPORTERS.csv.write(design, { units: 'cm' })));
  expect([...rows]).toMatchObject([
    { id: 'A', type: 'box', label: "'=1+1", units: 'cm', x: '-4', yaw: '30', width: '2', profile: '' },
    { label: 'a, "b"\nü', role: 'cut', height: '2', profile: '[[0,0],[1,0],[0,1]]' },
    { type: 'line', endY: '2', x: '' },
  ]);
});
