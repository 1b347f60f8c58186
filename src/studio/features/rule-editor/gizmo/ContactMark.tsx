import type { ReactNode } from 'react';
import { transformPoint } from '../../../../geometry/frame.ts';
import { add, scaled } from '../../../../geometry/vector.ts';
import { contactOn, type FaceHit } from '../../../model/edits/place-on-face.ts';
import type { Subject } from '../../../model/edits/subject.ts';
import { useProjection } from '../../../widgets/viewport/context.ts';
import './Gizmo.css';

const NORMAL_PIXELS = 30;

/** Where a click would stand the selection, and which way up. */
export function ContactMark({ subject, hit }: { subject: Subject; hit: FaceHit }): ReactNode {
  const projection = useProjection();
  if (!subject.at(hit)) return null;
  const support = subject.elementOf(hit, hit.copy);
  const { centre, normal } = contactOn(support, hit.point, hit.normal);
  const tip = add(centre, scaled(normal, NORMAL_PIXELS * projection.pixelAt(hit.point)));
  const [[x, y], end] = [centre, tip].map((point) => projection.project(transformPoint(support.frame, point)));
  return (
    <svg className="gizmo gizmo-snap" aria-hidden>
      <path d={`M${x},${y}L${end}`} />
      <rect x={x - 4} y={y - 4} width={8} height={8} rx={4} />
    </svg>
  );
}
