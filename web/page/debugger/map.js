// The disk map: a column for each track, with its sectors in the order that they pass the head.
import { askJson, askText, call } from '../js/core.js';
import { $, element, setPressed, setText, svgElement } from '../js/dom.js';
import { bays } from '../js/media.js';
import { hex } from './fields.js';

/**
 * @typedef {{ cylinder: number, side: number, place: number, number: number, dense: boolean, mark: number,
 *   size: number, crcError: boolean, angle: number, owner: string }} Sector
 */

const WIDTH = 700;
const HEIGHT = 240; // of one turn, shared between the sides
const MARGIN = 18; // under each side, for the track numbers
const TRACK_BYTES = 3125; // in single density
const USUAL_MARK = 0xfb;

/** @type {{ cylinders: number, sides: number, sectors: Sector[] }} */
let disk = { cylinders: 0, sides: 1, sectors: [] };
/** @type {unknown[]} */
let drawnFrom = [];
/** @type {Element[]} */
let shapes = [];
let chosen = -1;
let chosenFile = '';

const head = svgElement('rect', { class: 'head', rx: 2 });
const drive = () => $('#map-drive', HTMLSelectElement).selectedIndex;
const columnWidth = () => WIDTH / Math.max(disk.cylinders, 35);
const sideHeight = () => HEIGHT / Math.sqrt(disk.sides);

/** @param {number} side */
const sideTop = (side) => 2 + side * (sideHeight() + MARGIN);

/**
 * @template {HTMLElement | SVGElement} T
 * @param {T} target
 * @param {number} file its place among the disk's files
 */
function paint(target, file) {
  target.style.setProperty('--owner', `hsl(${file * 137.5 + 20} 55% ${file % 2 ? 66 : 54}%)`);
  return target;
}

/** @param {Sector} sector */
function describe({ cylinder, side, number, dense, mark, size, crcError, owner }) {
  return [
    `Track ${cylinder}${disk.sides > 1 ? `, side ${side}` : ''}, sector ${number}`, owner || 'no file', `${size} bytes`,
    `${dense ? 'double' : 'single'} density`, mark ? `mark ${hex(mark, 2)}` : 'no data', crcError && 'CRC error',
  ].filter(Boolean).join(' · ');
}

/**
 * The sector's own shape comes first.
 * @param {Sector} sector
 * @param {string[]} files
 */
function drawSector(sector, files) {
  const { cylinder, side, dense, mark, size, crcError, angle, owner } = sector;
  const width = columnWidth() * 0.86;
  const height = sideHeight() * (size + 24) / TRACK_BYTES / (dense ? 2 : 1);
  const [x, y] = [(cylinder + 0.07) * columnWidth(), sideTop(side) + angle * sideHeight()];
  const shape = svgElement('rect', { class: `sector ${owner && 'owned'}`, x, y, width, height, rx: 1.5 });
  shape.append(svgElement('title', {}));
  shape.children[0].textContent = describe(sector);
  return [
    paint(shape, files.indexOf(owner)),
    mark && mark !== USUAL_MARK && svgElement('circle', { class: 'marked', cx: x + width / 2, cy: y + height / 2, r: 2 }),
    crcError && svgElement('path', { class: 'faulty', d: `M${x} ${y}l${width} ${height}m0 ${-height}l${-width} ${height}` }),
    dense && svgElement('rect', { class: 'dense', x, y: sideTop(side) + sideHeight() + 2, width, height: 2 }),
  ].filter((part) => part instanceof Element);
}

function drawTrackNumbers() {
  return Array.from({ length: Math.ceil(disk.cylinders / 5) }, (_, fifth) => Object.assign(
    svgElement('text', { x: (5 * fifth + 0.5) * columnWidth(), y: sideTop(disk.sides) - 3 }), { textContent: `${5 * fifth}` }));
}

function showChoice() {
  disk.sectors.forEach(({ owner }, index) => {
    shapes[index].classList.toggle('chosen', index === chosen);
    shapes[index].classList.toggle('faded', chosenFile !== '' && owner !== chosenFile);
  });
  for (const button of $('#map-files').children) setPressed(button, button.textContent === chosenFile);
  const sector = disk.sectors[chosen];
  setText($('#map-detail'), sector ? describe(sector) : '');
  setText($('#map-bytes'), sector ? askText('sector_dump', drive(), sector.cylinder, sector.side, sector.place) : '');
}

/** @param {string} name */
function chooseFile(name) {
  chosenFile = name === chosenFile ? '' : name;
  const [first] = disk.sectors.filter(({ owner }) => owner === name)
    .sort((a, b) => a.cylinder - b.cylinder || a.side - b.side || a.number - b.number);
  chosen = disk.sectors.indexOf(first);
  showChoice();
}

export function showMap() {
  const source = [bays[drive()], call('revision', drive())];
  if (source.every((part, index) => part === drawnFrom[index])) return;
  drawnFrom = source;
  disk = bays[drive()] ? askJson('map', drive()) : { cylinders: 0, sides: 1, sectors: [] };
  const files = [...new Set(disk.sectors.map(({ owner }) => owner))].filter(Boolean).sort();
  const drawings = disk.sectors.map((sector) => drawSector(sector, files));
  shapes = drawings.map(([shape]) => shape);
  const map = $('#map', SVGSVGElement);
  map.setAttribute('viewBox', `0 0 ${WIDTH} ${sideTop(disk.sides)}`);
  map.replaceChildren(...drawings.flat(), ...drawTrackNumbers(), head);
  $('#map-files').replaceChildren(...files.map((name, index) =>
    Object.assign(paint(element('button', {}, name), index), { onclick: () => chooseFile(name) })));
  if (!files.includes(chosenFile)) chosenFile = '';
  showChoice();
  if (disk.sectors.length === 0) setText($('#map-detail'), bays[drive()] ? 'The disk is unformatted.' : 'The drive is empty.');
}

export function showHead() {
  const side = call('head_side') % disk.sides;
  const box = { x: call('head_cylinder', drive()) * columnWidth(), y: sideTop(side) - 1, width: columnWidth(), height: sideHeight() + 2 };
  for (const [name, value] of Object.entries(box)) {
    if (head.getAttribute(name) !== `${value}`) head.setAttribute(name, `${value}`);
  }
}

/**
 * @param {Sector} from
 * @param {string} key
 */
function neighbour(from, key) {
  if (key === 'ArrowUp' || key === 'ArrowDown') return chosen + (key === 'ArrowUp' ? -1 : 1);
  const wanted = from.cylinder + (key === 'ArrowLeft' ? -1 : 1);
  return disk.sectors.findLastIndex(({ cylinder, side, place }) => cylinder === wanted && side === from.side && place <= from.place);
}

export function initMap() {
  /** @param {number} index */
  const choose = (index) => {
    if (!disk.sectors[index]) return;
    chosen = index;
    showChoice();
  };
  const map = $('#map', SVGSVGElement);
  map.onclick = ({ target }) => choose(shapes.findIndex((shape) => shape === target));
  map.onkeydown = (event) => {
    if (!event.key.startsWith('Arrow')) return;
    event.preventDefault();
    choose(disk.sectors[chosen] ? neighbour(disk.sectors[chosen], event.key) : 0);
  };
}
