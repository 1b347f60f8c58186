import { createLucideIcon, type LucideIcon } from 'lucide-react';
import { TYPE_NAMES, type TypeName } from '../../../geometry/element.ts';
import { ELEMENT_TYPES } from '../../../geometry/element-types.ts';

export const TYPE_ICONS = Object.fromEntries(
  TYPE_NAMES.map((type) => [type, createLucideIcon(type, [['path', { d: ELEMENT_TYPES[type].icon, key: type }]])]),
) as Record<TypeName, LucideIcon>;
