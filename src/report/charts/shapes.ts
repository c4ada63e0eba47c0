// The shapes that charts use most. Each keeps its numbers, so that a compact page can write it in a shorter form.
import { element, Markup } from '../markup.js';

export class Box extends Markup {
  constructor(
    readonly x: number,
    readonly y: number,
    readonly width: number,
    readonly height: number,
    readonly style: string,
    readonly tile?: { radius: number; fill: string },
  ) {
    super('');
  }

  override toHTML(): string {
    const { x, y, width, height, style, tile } = this;
    return element('rect', { x, y, width, height, rx: tile?.radius, fill: tile?.fill, class: style }).toHTML();
  }
}

export class Label extends Markup {
  constructor(
    readonly x: number,
    readonly y: number,
    readonly words: string,
    readonly style: string,
  ) {
    super('');
  }

  override toHTML(): string {
    return element('text', { x: this.x, y: this.y, class: this.style || undefined }, this.words).toHTML();
  }
}

export class Dot extends Markup {
  constructor(
    readonly x: number,
    readonly y: number,
    readonly radius: number,
    readonly style: string,
  ) {
    super('');
  }

  override toHTML(): string {
    return element('circle', { cx: this.x, cy: this.y, r: this.radius, class: this.style }).toHTML();
  }
}
