import { cross2, type Vec2 } from '../../structure/planar.ts';
import { html, type Content, type Markup } from '../markup.ts';

/** Drawings count in tenths of a mm of paper, so that lines, hatching and lettering are the same size in all of them. */
const UNITS_PER_MM = 10;

/** The printed width of a page, mm. */
export const PAGE_WIDTH = 180;

export interface Extent {
  min: Vec2;
  max: Vec2;
}

export function extentOf(points: Iterable<Vec2>, margin = 0): Extent {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [u, v] of points) {
    left = Math.min(left, u);
    bottom = Math.min(bottom, v);
    right = Math.max(right, u);
    top = Math.max(top, v);
  }
  return { min: [left - margin, bottom - margin], max: [right + margin, top + margin] };
}

/** A drawing to scale, with the second coordinate upwards. */
export class Sheet {
  readonly width: number;
  readonly height: number;
  readonly extent: Extent;
  private readonly scale: number;
  private readonly margins: readonly number[];
  private readonly mirrored: boolean;

  /** `scale` is in mm of paper for each m, and `margins` are in mm: top, right, bottom, left. A mirrored sheet has the first coordinate rising to the left. */
  constructor(extent: Extent, scale: number, margins: readonly [number, number, number, number], mirrored = false) {
    this.extent = extent;
    this.scale = UNITS_PER_MM * scale;
    this.margins = margins.map((mm) => UNITS_PER_MM * mm);
    this.mirrored = mirrored;
    this.width = Math.ceil(this.scale * (extent.max[0] - extent.min[0]) + this.margins[1] + this.margins[3]);
    this.height = Math.ceil(this.scale * (extent.max[1] - extent.min[1]) + this.margins[0] + this.margins[2]);
  }

  at(point: Vec2): Vec2 {
    const u = point[0], v = point[1];
    const { extent: { min, max }, scale, margins } = this;
    return [Math.round(margins[3] + scale * (this.mirrored ? max[0] - u : u - min[0])), Math.round(margins[0] + scale * (max[1] - v))];
  }

  /** SVG path data. A run of more than two points is closed. */
  path(runs: readonly (readonly Vec2[])[]): string {
    return runs.map((run) => {
      const points = run.map((point) => this.at(point));
      // Overlapping areas of one path fill whole only if all turn the same way.
      let turn = 0;
      for (let i = 0, before = points.length - 1; i < points.length; before = i++) turn += cross2(points[before], points[i]);
      if (turn < 0) points.reverse();
      let data = `M${points[0][0]} ${points[0][1]}l`;
      for (let i = 1; i < points.length; i++) data += `${i > 1 ? ' ' : ''}${points[i][0] - points[i - 1][0]} ${points[i][1] - points[i - 1][1]}`;
      return run.length > 2 ? `${data}z` : data;
    }).join('');
  }

  svg(title: string, content: Content): Markup {
    return html`<svg class="sheet" viewBox="0 0 ${this.width} ${this.height}" style="width:${this.width / UNITS_PER_MM}mm" role="img" aria-label="${title}">${content}</svg>`;
  }
}

export const LETTER = { width: 13, height: 26 };

/** Hands out room for labels, so that none covers another or leaves the sheet. */
export class Labels {
  private readonly taken: { x: number; y: number; half: number }[] = [];
  private readonly sheet: Sheet;
  private readonly gap: number;

  /** `gap` is the least clear space between two labels, mm. */
  constructor(sheet: Sheet, gap: number) {
    this.sheet = sheet;
    this.gap = UNITS_PER_MM * gap;
  }

  get count(): number {
    return this.taken.length;
  }

  /** The middle of a label's place, as near to the wanted one as the sheet allows; nothing if there is no room. */
  place([wanted, y]: Vec2, text: string): Vec2 | undefined {
    const half = (LETTER.width * text.length) / 2;
    const x = Math.round(Math.max(half, Math.min(this.sheet.width - half, wanted)));
    if (this.taken.some((other) => Math.abs(other.x - x) < other.half + half + this.gap && Math.abs(other.y - y) < LETTER.height + this.gap)) return undefined;
    this.taken.push({ x, y, half });
    return [x, y];
  }
}

/** Text on a white ground, about its middle. */
export function label([x, y]: Vec2, text: string, bold = false): Markup {
  const width = Math.round(LETTER.width * text.length);
  return html`<rect x="${x - width / 2}" y="${Math.round(y) - 11}" width="${width}" height="22" rx="4"/><text x="${x}" y="${Math.round(y) + 7}"${bold && html` font-weight="700"`}>${text}</text>`;
}
