/** In °C. Plastics are long gone by then, and the light alloys have little strength left. */
const VERY_HOT = 400;

export const heatNotices = (hottest: number): string[] =>
  hottest > VERY_HOT
    ? [
        `The part passes ${VERY_HOT} °C. Its conductivity is taken as constant, and the study does not know when a material softens or melts.`,
      ]
    : [];
