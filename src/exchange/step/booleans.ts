/** Booleans with many tools at once, which replicad's own `fuse` and `cut` do one by one. */
import { cast, getOC, iterTopo, measureVolume, type Shape3D } from 'replicad';
import { freeing } from '../../solids/freeing.ts';

/** Faces within `slack` of each other count as one. Null if the kernel gives up. */
export function combined(operation: 'fuse' | 'cut', base: Shape3D, tools: Shape3D[], slack: number): Shape3D | null {
  const oc = getOC();
  return attempt(() =>
    freeing((own) => {
      const builder = own(operation === 'fuse' ? new oc.BRepAlgoAPI_Fuse() : new oc.BRepAlgoAPI_Cut());
      const [bases, others] = [[base], tools].map((shapes) => {
        const list = own(new oc.NCollection_List_TopoDS_Shape());
        for (const { wrapped } of shapes) own(list.Append(wrapped));
        return list;
      });
      builder.SetArguments(bases);
      builder.SetTools(others);
      builder.SetFuzzyValue(slack);
      builder.SetUseOBB(true);
      builder.SetNonDestructive(true);
      builder.Build();
      return builder.HasErrors() ? null : (cast(own(builder.Shape())) as Shape3D);
    }),
  );
}

/** With neighbouring faces of one surface joined. That now and then spoils a solid, so check the result. */
export const withFacesJoined = (shape: Shape3D): Shape3D | null => attempt(() => shape.simplify());

export function isEmpty(shape: Shape3D): boolean {
  return freeing((own) => [...iterTopo(shape.wrapped, 'solid')].map(own).length === 0);
}

/** The kernel's Booleans can fail in silence, so a result is checked in itself and against a volume found another way. */
export function isSound(shape: Shape3D, volume: number, error: number): boolean {
  const oc = getOC();
  const check = (): boolean =>
    Math.abs(measureVolume(shape) - volume) <= error &&
    freeing((own) => own(new oc.BRepCheck_Analyzer(shape.wrapped, true, false, false)).IsValid());
  return attempt(check) ?? false;
}

/** OpenCascade's own exceptions arrive as WebAssembly objects that are no `Error`. */
export function attempt<T>(work: () => T): T | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof TypeError) throw error;
    return null;
  }
}
