import {
  Amphora,
  Axis3d,
  Box,
  Cone,
  Cylinder,
  Dot,
  Egg,
  Globe,
  type LucideIcon,
  Pentagon,
  Slash,
  Torus,
} from 'lucide-react';
import type { TypeName } from '../../../geometry/element.ts';

export const TYPE_ICONS: Record<TypeName, LucideIcon> = {
  box: Box,
  cylinder: Cylinder,
  cone: Cone,
  sphere: Globe,
  ellipsoid: Egg,
  torus: Torus,
  prism: Pentagon,
  revolve: Amphora,
  marker: Axis3d,
  line: Slash,
  point: Dot,
};
