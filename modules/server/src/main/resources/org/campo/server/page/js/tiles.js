// A layer that keeps each tile's dots, so that a change of colours fetches no tile.
import { request } from './api.js';
import { showError } from './dom.js';

/** @import { Scheme } from './scheme.js' */

const SIDE = 256;

export class DotLayer extends L.GridLayer {
  /** @type {Map<HTMLElement, {coords: L.Coords, context: CanvasRenderingContext2D, dots: DataView[]}>} */
  #tiles = new Map();
  #runs;
  #scheme;

  /**
   * @param {string[]} runs one, or two to compare
   * @param {Scheme} scheme
   * @param {L.GridLayerOptions} options
   */
  constructor(runs, scheme, options) {
    super(options);
    this.#runs = runs;
    this.#scheme = scheme;
    this.on('tileunload', (event) => this.#tiles.delete(event.tile));
  }

  /**
   * @param {L.Coords} coords
   * @param {L.DoneCallback} done
   */
  createTile(coords, done) {
    const canvas = document.createElement('canvas');
    canvas.width = canvas.height = SIDE;
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
    this.#tiles.set(canvas, { coords, context, dots: [] });
    this.#load(canvas).then(() => done(undefined, canvas));
    return canvas;
  }

  /** Fetches the tiles again, as a map fills in. */
  refresh() {
    return Promise.all([...this.#tiles.keys()].map((canvas) => this.#load(canvas)));
  }

  /** @param {Scheme} scheme of the same tiles */
  recolour(scheme) {
    this.#scheme = scheme;
    this.#tiles.forEach((tile) => this.#paint(tile.context, tile.dots));
  }

  /** @param {HTMLElement} canvas */
  async #load(canvas) {
    const tile = this.#tiles.get(canvas);
    if (!tile) {
      return;
    }
    const { x, y, z } = tile.coords;
    try {
      const path = `layers/${this.#scheme.tiles}/tiles/${z}/${x}/${y}`;
      const answers = await Promise.all(this.#runs.map((id) => request(`runs/${id}/${path}`)));
      tile.dots = await Promise.all(answers.map(async (answer) => new DataView(await answer.arrayBuffer())));
      this.#paint(tile.context, tile.dots);
    } catch (error) {
      if (this.#tiles.has(canvas)) {
        showError(error);
      }
    }
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {DataView[]} dots
   */
  #paint(context, [own, other = own]) {
    const image = context.createImageData(SIDE, SIDE);
    for (let dot = 0; own && dot < SIDE * SIDE; dot++) {
      const colour = this.#scheme.colourOf(own, dot, other);
      if (colour) {
        image.data[4 * dot] = colour[0];
        image.data[4 * dot + 1] = colour[1];
        image.data[4 * dot + 2] = colour[2];
        image.data[4 * dot + 3] = 255;
      }
    }
    context.putImageData(image, 0, 0);
  }
}
