import { encode } from 'uqr';

/** The bytes that the largest QR code holds, with medium error correction. */
const CAPACITY = 2331;
/** The standard's quiet zone, in modules. */
const BORDER = 4;

/** An ASCII link's QR code as an SVG path in a square of side `size`; none if it is too long. */
export function qrCode(link: string): { size: number; path: string } | undefined {
  if (link.length > CAPACITY) return undefined;
  const { data, size } = encode(link, { ecc: 'M', border: BORDER });
  const runs = data.flatMap((row, y) =>
    [...row.map(Number).join('').matchAll(/1+/g)].map(
      ({ 0: { length }, index }) => `M${index} ${y}h${length}v1h-${length}z`,
    ),
  );
  return { size, path: runs.join('') };
}
