import { defineSolid } from './element-type.ts';
import { BALL_ANGLES, ballAnglesFault, type Ellipsoid, ellipsoidDefinition as oval } from './ellipsoid.ts';
import { lengthFault } from './faults.ts';
import { type DataOf, length } from './fields.ts';

const fields = { radius: length(10), ...BALL_ANGLES };

function asEllipsoid({ radius, latitudeFrom, latitudeTo, sweep }: DataOf<typeof fields>): Ellipsoid {
  return { radiusX: radius, radiusY: radius, radiusZ: radius, latitudeFrom, latitudeTo, sweep };
}

export const sphere = defineSolid(fields, {
  icon: 'M2 12a10 10 0 0 0 20 0a10 10 0 0 0-20 0h20M12 2a4 10 0 0 0 0 20a4 10 0 0 0 0-20',
  curvature: 2,
  fault: (ball, tolerance) => lengthFault('radius', ball.radius, tolerance) ?? ballAnglesFault(ball, tolerance),
  bounds: (ball) => oval.bounds(asEllipsoid(ball)),
  mesh: (ball, segments) => oval.mesh(asEllipsoid(ball), segments),
  exactBody: (ball) => oval.exactBody(asEllipsoid(ball)),
  handles: ({ radius }) => [{ key: 'radius', at: [radius, 0, 0], axis: 0 }],
  descriptions: (ball, tolerance, pattern) =>
    oval
      .descriptions(asEllipsoid(ball), tolerance, asEllipsoid(pattern))
      .map(({ data: { latitudeFrom, latitudeTo, sweep }, frame }) => ({
        data: { radius: ball.radius, latitudeFrom, latitudeTo, sweep },
        frame,
      })),
  openTurn: (ball, tolerance) => oval.openTurn(asEllipsoid(ball), tolerance),
  inside: (ball) => oval.inside(asEllipsoid(ball)),
  outside: (ball, reach) => oval.outside(asEllipsoid(ball), reach),
  unitForm: (ball) => ({ form: { ...ball, radius: 1 }, stretch: [ball.radius, ball.radius, ball.radius] }),
});
