import { encodePng } from '../files';

export type Point = [x: number, y: number];

/** Flat shapes with smooth edges. Colours are 0xRRGGBB. */
export class Canvas {
  private readonly pixels: Uint8Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.pixels = new Uint8Array(width * height * 3);
  }

  box(colour: number, left: number, top: number, width: number, height: number): void {
    this.paint(
      colour,
      [
        [left, top],
        [left + width - 1, top + height - 1],
      ],
      0,
      () => -1,
    );
  }

  disc(colour: number, centre: Point, radius: number): void {
    this.line(colour, radius * 2, centre, centre);
  }

  ring(colour: number, thickness: number, [cx, cy]: Point, radius: number): void {
    this.paint(
      colour,
      [[cx, cy]],
      radius + thickness,
      (x, y) => Math.abs(Math.hypot(x - cx, y - cy) - radius) - thickness / 2,
    );
  }

  line(colour: number, thickness: number, start: Point, ...points: Point[]): void {
    let from = start;
    for (const to of points) {
      const [ax, ay] = from;
      const [dx, dy] = [to[0] - ax, to[1] - ay];
      this.paint(colour, [from, to], thickness / 2 + 1, (x, y) => {
        const along = Math.min(1, Math.max(0, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy || 1)));
        return Math.hypot(x - ax - along * dx, y - ay - along * dy) - thickness / 2;
      });
      from = to;
    }
  }

  /** A convex shape, with its corners clockwise. */
  shape(colour: number, ...corners: Point[]): void {
    const edges = corners.map(([ax, ay], index) => {
      const [bx, by] = corners[(index + 1) % corners.length] ?? [ax, ay];
      const length = Math.hypot(bx - ax, by - ay);
      return (x: number, y: number): number => ((x - ax) * (by - ay) - (y - ay) * (bx - ax)) / length;
    });
    this.paint(colour, corners, 1, (x, y) => Math.max(...edges.map((edge) => edge(x, y))));
  }

  toPng(): Uint8Array {
    return encodePng(this.width, this.height, this.pixels);
  }

  /** `distance` is to the shape's edge, and negative inside. Only pixels within `margin` of the points are tried. */
  private paint(colour: number, points: Point[], margin: number, distance: (x: number, y: number) => number): void {
    const span = (values: number[], size: number): Point => [
      Math.max(0, Math.floor(Math.min(...values) - margin)),
      Math.min(size - 1, Math.ceil(Math.max(...values) + margin)),
    ];
    const [left, right] = span(
      points.map(([x]) => x),
      this.width,
    );
    const [top, bottom] = span(
      points.map(([, y]) => y),
      this.height,
    );
    const { pixels, width } = this;
    for (let y = top; y <= bottom; y++)
      for (let x = left; x <= right; x++) {
        const cover = Math.min(1, 0.5 - distance(x, y));
        for (let channel = 0; cover > 0 && channel < 3; channel++) {
          const at = (y * width + x) * 3 + channel;
          pixels[at] = (pixels[at] ?? 0) * (1 - cover) + ((colour >> (16 - 8 * channel)) & 255) * cover;
        }
      }
  }
}
