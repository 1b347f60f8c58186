import fc from 'fast-check';
import { GreaterDepth } from 'three';
import { expect, test } from 'vitest';
import { lineElement, pointElement } from '../../../../src/geometry/element.ts';
import { SOLID_TYPES } from '../../../../src/geometry/element-types.ts';
import { frameOf, transformPoint } from '../../../../src/geometry/frame.ts';
import { pack } from '../../../../src/geometry/packed.ts';
import { batchSolids } from '../../../../src/studio/widgets/viewport/batches.ts';
import { CameraController } from '../../../../src/studio/widgets/viewport/camera-controller.ts';
import { outlineOf } from '../../../../src/studio/widgets/viewport/extent.ts';
import { Materials } from '../../../../src/studio/widgets/viewport/materials.ts';
import { pickAt } from '../../../../src/studio/widgets/viewport/pick.ts';
import {
  fitted,
  Projection,
  STANDARD_VIEWS,
  startingView,
} from '../../../../src/studio/widgets/viewport/projection.ts';
import { EDGE_END_LENGTH, surfaceOf } from '../../../../src/studio/widgets/viewport/surface.ts';

const solid = (type, sizes, pose = {}, role = 'add') => ({
  id: '',
  type,
  sizes,
  label: null,
  role,
  color: null,
  frame: frameOf(pose),
});
const layersOf = (...elements) => [{ name: 'design', design: pack(elements), pickable: true }];
const close = (vector) => vector.map((value) => expect.closeTo(value, 4));

test('a box has 12 edges and 24 corners with normals of their own', () => {
  const { edges, positions } = surfaceOf(SOLID_TYPES.box.mesh({ sizes: [1, 2, 3] }, 0));
  expect([edges.length / EDGE_END_LENGTH / 2, positions.length / 3]).toEqual([12, 24]);
});

test('solids of any sizes share a batch for each type and hand', () => {
  const elements = Array.from({ length: 600 }, (_, k) => {
    const size = 1 + k / 7;
    const [type, sizes] = [
      ['box', [size, 2, 3]],
      ['cylinder', [size, 900 - size, 360]],
      ['sphere', [size, -90, 90, 360]],
    ][k % 3];
    return solid(type, sizes, { x: k, mirrored: k % 2 === 0 });
  });
  const batches = batchSolids(pack(elements), elements.keys(), 'plain', [0, 0, 0], new Materials('light'));
  expect(batches.map(({ indexes }) => indexes.length)).toEqual(Array(6).fill(100));
});

test('only the faces of an element that is being edited show through what hides them', () => {
  const showsThrough = (appearance) =>
    batchSolids(pack([solid('box', [1, 2, 3])]), [0], appearance, [0, 0, 0], new Materials('light'))[0].objects.some(
      ({ isMesh, material }) => isMesh && material.depthFunc === GreaterDepth,
    );
  expect(['edited', 'selected', 'plain'].map(showsThrough)).toEqual([true, false, false]);
});

const angle = fc.integer({ min: -180, max: 180 });
const pose = fc.record({
  x: angle,
  y: angle,
  z: angle,
  yaw: angle,
  pitch: angle,
  roll: angle,
  mirrored: fc.boolean(),
});

test('a pick gives the point and the outward normal of a face, in any frame and either projection', () => {
  fc.assert(
    fc.property(pose, fc.boolean(), (place, orthographic) => {
      const element = solid('box', [40, 3, 10], place);
      const layers = layersOf(element);
      const projection = new Projection(
        fitted({ ...startingView(), orthographic }, outlineOf(layers), 4 / 3),
        800,
        600,
      );
      expect(outlineOf(layers).every((point) => projection.shows(point))).toBe(true);
      const point = transformPoint(element.frame, [11, 3, 4]);
      const normal = [1, 5, 9].map((k) => element.frame[k]);
      const { direction } = projection.ray(projection.project(point));
      fc.pre(normal.reduce((sum, part, k) => sum + part * direction[k], 0) < -0.05);
      expect(pickAt(layers, projection, projection.project(point))).toEqual({
        layer: 'design',
        index: 0,
        point: close(point),
        normal: close(normal),
      });
    }),
    { seed: 1, numRuns: 100 },
  );
});

test('a fit centres a round design of many solids and fills the height of a wide view with it', () => {
  const pins = Array.from({ length: 200 }, (_, k) => solid('cylinder', [2, 9, 360], { x: k / 2 }));
  const disc = solid('cylinder', [200, 100, 360]);
  const projection = new Projection(fitted(startingView(), outlineOf(layersOf(disc, ...pins)), 3), 900, 300);
  const heights = outlineOf(layersOf(disc)).map((point) => projection.project(point)[1]);
  expect([Math.min(...heights), Math.max(...heights)]).toEqual([expect.closeTo(30, -1), expect.closeTo(270, -1)]);
});

test('the camera keeps a growing design clear of the edges, unless the user has zoomed in on a detail', () => {
  const controller = new CameraController();
  let points = [];
  controller.viewports.add({ outline: () => points, isSteady: () => false, width: 350, height: 260 });
  const grow = (height) => {
    points = outlineOf(layersOf(solid('box', [40, 20, height])));
    controller.follow();
    return points.every((point) => new Projection(controller.view, 350, 260).shows(point, 0.92));
  };
  for (let height = 10; height < 60; height++) expect(grow(height)).toBe(true);
  controller.move({ azimuth: 20 });
  expect(grow(200)).toBe(true);
  controller.move({ span: 10 });
  grow(400);
  expect(controller.view.span).toBe(10);
});

const top = new Projection({ ...startingView(true), ...STANDARD_VIEWS.Top }, 800, 600);
const pickedAt = (layers, x, y, section?) => pickAt(layers, top, top.project([x, y, 0]), section)?.index;

test("a pick passes through a ring's hole, through guides, and through what a section takes away", () => {
  const layers = layersOf(
    solid('box', [60, 60, 1], { x: -30, y: -30, z: -20 }),
    solid('torus', [20, 5, -180, 180, 360]),
    solid('box', [90, 90, 90], { x: -45, y: -45 }, 'guide'),
  );
  expect([pickedAt(layers, 1, 0), pickedAt(layers, 20, 1), pickedAt(layers, 40, 0)]).toEqual([0, 1, 2]);
  expect(pickedAt(layers, 20, 1, { axis: 2, offset: -10, keeps: -1 })).toBe(0);
});

test('a point is picked before the line that it lies on', () => {
  const layers = layersOf(pointElement([10, 0, 0]), lineElement([0, 0, 0], [30, 0, 0]));
  expect([pickedAt(layers, 10.5, 0), pickedAt(layers, 20, 0.5), pickedAt(layers, 20, 9)]).toEqual([0, 1, undefined]);
});
