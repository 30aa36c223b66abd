/** With this many, numbered parking places are bays. Fewer may be car parks, such as P1 and P2. */
const LEAST_BAYS = 8;
const BAY =
  /\b(parking|car)[ _.-]?(space|bay|spot|stall|slot)s?\b|stellplatz|place de (parking|stationnement)|车位/i;
const PARKING = /parking|car[ _]?park|parkplatz|停车/i;
const NUMBERED = /^[\p{L}\s.#-]{0,16}\d+[a-z]?([ .-]\d+)*$/iu;

/** Which of a map's places are parking bays: by their kind, or as many numbered parking places. Nobody asks for one. */
export function parkingBays<Place>(
  places: readonly Place[],
  said: (place: Place) => { kind: string; name?: string },
): Set<Place> {
  const all = places.map((place) => ({ place, ...said(place) }));
  const numbered = all.filter(({ kind, name = '' }) => PARKING.test(kind) && NUMBERED.test(name));
  const stated = all.filter(
    ({ kind, name = '' }) => BAY.test(kind) || (NUMBERED.test(name) && BAY.test(name)),
  );
  return new Set([...stated, ...(numbered.length >= LEAST_BAYS ? numbered : [])].map(({ place }) => place));
}
