// One run's map. It lies on the plane of web maps; a site that is not on the earth lies there with its own metres.
import { byId, element } from './dom.js';
import { DotLayer } from './tiles.js';

/** @import { MapFacts, Point, ServerFacts } from './api.js' */
/** @import { Scheme } from './scheme.js' */

const WORLD_M = 2 * Math.PI * 6378137;
const MOST_ZOOM = 30;
const FLAT = { ...L.CRS.Simple, transformation: new L.Transformation(256 / WORLD_M, 128, -256 / WORLD_M, 128) };

/** @param {Point} point */
const place = ([x, y]) => L.latLng(y, x);

export class CoverageMap {
  #map;
  #marks;
  #options;
  #pin = L.circleMarker([0, 0], { radius: 7, color: '#fff', weight: 3, fillColor: '#d55e00', fillOpacity: 1 });
  /** @type {DotLayer | undefined} */
  #dots;
  #shown = '';

  /**
   * @param {MapFacts} facts
   * @param {ServerFacts['base_map']} baseMap
   * @param {(query: string) => void} inspect
   */
  constructor(facts, baseMap, inspect) {
    const bounds = L.latLngBounds(facts.corners.map(place));
    const base = facts.on_earth ? baseMap : null;
    this.#options = { bounds, maxZoom: MOST_ZOOM, zIndex: 2, opacity: base ? 0.7 : 1 };
    const map = L.map('map', {
      crs: facts.on_earth ? L.CRS.EPSG3857 : FLAT,
      maxZoom: MOST_ZOOM,
      zoomSnap: 0.1,
      attributionControl: false,
    });
    this.#map = map.fitBounds(bounds, { padding: [12, 12] });
    map.setMinZoom(Math.max(0, Math.floor(map.getZoom()) - 3));
    L.control.scale({ imperial: false }).addTo(map);
    if (base) {
      L.tileLayer(base.url, { maxZoom: MOST_ZOOM, maxNativeZoom: 19 }).addTo(map);
      const credit = element('span', {}, base.attribution).innerHTML;
      L.control.attribution({ prefix: false }).addAttribution(credit).addTo(map);
    }
    const still = { interactive: false, renderer: L.canvas() };
    const mast = { ...still, radius: 4, color: '#fff', weight: 1.5, fillColor: '#111', fillOpacity: 1 };
    const walls = facts.walls.map((wall) => wall.map(place));
    this.#marks = L.layerGroup([
      L.polyline(walls, { ...still, color: '#fff', weight: 4 }),
      L.polyline(walls, { ...still, color: '#111', weight: 2 }),
      ...facts.masts.map((point) => L.circleMarker(place(point), mast)),
    ]);

    /** @param {L.LatLng} at */
    const pick = (at) => {
      this.#pin.setLatLng(at).addTo(map);
      inspect(facts.on_earth ? `lon=${at.lng}&lat=${at.lat}` : `x=${at.lng}&y=${at.lat}`);
    };
    map.on('click', (event) => pick(event.latlng));
    map.on('keypress', ({ originalEvent: key }) => {
      if (key.key === 'Enter' && key.target === map.getContainer()) {
        pick(map.getCenter());
      }
    });
  }

  /**
   * @param {string[]} runs one, or two to compare
   * @param {Scheme} scheme
   */
  show(runs, scheme) {
    const wanted = [scheme.tiles, ...runs].join();
    if (wanted !== this.#shown) {
      this.#shown = wanted;
      this.#dots?.remove();
      this.#dots = new DotLayer(runs, scheme, this.#options).addTo(this.#map);
    }
    this.#dots?.recolour(scheme);
    const rows = scheme.legend.map(({ colour, label }) => {
      const swatch = document.createElement('i');
      swatch.style.background = colour ?? '';
      return element('li', {}, colour ? swatch : '', label);
    });
    byId('legend', HTMLElement).replaceChildren(...rows);
  }

  /** @param {boolean} shown */
  showMarks(shown) {
    this.#map[shown ? 'addLayer' : 'removeLayer'](this.#marks);
  }

  async refresh() {
    await this.#dots?.refresh();
  }

  remove() {
    this.#map.remove();
  }
}
