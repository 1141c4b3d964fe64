import { Canvas, type Point } from './canvas';

export const [WIDTH, HEIGHT] = [600, 200];
const GROUND = 176;
const [INK, WHITE, WOOD, TEAL, RED, YELLOW] = [0x22313a, 0xffffff, 0xd9a566, 0x0b5c63, 0xc8452f, 0xf6c445];

function outdoors(sky: number): Canvas {
  const canvas = new Canvas(WIDTH, HEIGHT);
  canvas.box(sky, 0, 0, WIDTH, HEIGHT);
  canvas.disc(YELLOW, [540, 40], 20);
  canvas.line(WHITE, 16, [60, 38], [120, 38]);
  canvas.disc(WHITE, [86, 29], 14);
  return canvas;
}

function road(canvas: Canvas): void {
  canvas.box(0x8d9aa1, 0, GROUND, WIDTH, HEIGHT - GROUND);
  for (let x = 10; x < WIDTH; x += 60) canvas.box(WHITE, x, GROUND + 12, 30, 2);
}

function wheel(canvas: Canvas, [x, y]: Point, radius: number): void {
  for (let spoke = 0; spoke < 6; spoke++) {
    const [dx, dy] = [radius * Math.cos((spoke * Math.PI) / 6), radius * Math.sin((spoke * Math.PI) / 6)];
    canvas.line(0x6b7880, 0.8, [x - dx, y - dy], [x + dx, y + dy]);
  }
  canvas.ring(INK, 5, [x, y], radius);
}

function cargoBike(canvas: Canvas, left: number, colour: number, hasCover = false): void {
  const at = (x: number, height: number): Point => [left + x, GROUND - height];
  wheel(canvas, at(32, 32), 30);
  wheel(canvas, at(236, 24), 22);
  canvas.line(colour, 5, at(76, 24), at(32, 32), at(62, 76), at(76, 24), at(200, 24), at(224, 62), at(236, 24));
  canvas.line(colour, 5, at(59, 88), at(62, 76), at(112, 66));
  canvas.line(colour, 5, at(118, 24), at(108, 104));
  canvas.line(INK, 5, at(108, 104), at(92, 108));
  canvas.line(INK, 7, at(48, 91), at(70, 90));
  canvas.ring(INK, 3, at(76, 24), 8);
  if (hasCover) {
    canvas.shape(RED, at(120, 70), at(124, 118), at(172, 118), at(214, 70));
    canvas.shape(0xe8f4f8, at(132, 78), at(135, 109), at(168, 109), at(195, 78));
  }
  canvas.shape(WOOD, at(120, 70), at(214, 70), at(194, 28), at(126, 28));
  canvas.line(0xb07f45, 1.5, at(124, 56), at(205, 56));
  canvas.line(0xb07f45, 1.5, at(126, 42), at(199, 42));
}

export function cityPicture(): Uint8Array {
  const canvas = outdoors(0xdceef5);
  [84, 112, 70, 124, 92, 108, 76, 96].forEach((height, index) => {
    const left = index * 76;
    canvas.box(index % 2 ? 0xbfd3dc : 0xcbdde4, left, GROUND - height, 70, height);
    for (let y = GROUND - height + 12; y < GROUND - 24; y += 24)
      for (const x of [10, 30, 50]) canvas.box(0xeef6f9, left + x, y, 10, 12);
  });
  road(canvas);
  cargoBike(canvas, 170, TEAL);
  return canvas.toPng();
}

export function parkPicture(hasCover: boolean): Uint8Array {
  const canvas = outdoors(hasCover ? 0xcfdbe4 : 0xe3f2f7);
  canvas.disc(0xcde5bd, [150, 400], 300);
  canvas.disc(0xb6d9a3, [470, 440], 320);
  for (const x of [60, 120, 510]) {
    canvas.box(0x8a6240, x - 4, 120, 8, GROUND - 120);
    canvas.disc(0x5c9e5a, [x, 106], 27);
  }
  road(canvas);
  cargoBike(canvas, 180, RED, hasCover);
  return canvas.toPng();
}

export function workshopPicture(): Uint8Array {
  const canvas = outdoors(0xdceef5);
  canvas.box(0xe7c9a9, 20, 76, 270, GROUND - 76);
  for (const x of [20, 110, 200]) canvas.shape(0x9c4a36, [x, 77], [x + 90, 46], [x + 90, 77]);
  for (const x of [38, 226]) {
    canvas.box(WHITE, x, 98, 46, 40);
    for (const pane of [3, 24]) canvas.box(0xa9cfe0, x + pane, 101, 19, 34);
  }
  canvas.box(0x2a66b0, 106, 96, 98, GROUND - 96);
  canvas.box(0x1c4a84, 154, 96, 2, GROUND - 96);
  road(canvas);
  cargoBike(canvas, 315, TEAL);
  return canvas.toPng();
}
