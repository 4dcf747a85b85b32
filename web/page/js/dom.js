// Finding and making elements. Text only ever enters the page as text nodes.

/**
 * @template {Element} [T=HTMLElement]
 * @param {string} selector
 * @param {new () => T} [type]
 * @param {ParentNode} [parent]
 */
export function $(selector, type, parent = document) {
  const found = parent.querySelector(selector);
  if (!(found instanceof (type ?? HTMLElement))) throw new Error(`the page has no ${selector}`);
  return /** @type {T} */ (found);
}

/** @param {string} selector */
export const $$ = (selector) => /** @type {HTMLElement[]} */ ([...document.querySelectorAll(selector)]);

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 */
export function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
export function svgElement(tag, attributes) {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, `${value}`);
  return made;
}

/**
 * @param {string} icon a symbol of icons.svg
 * @param {string} title
 */
export function iconButton(icon, title) {
  const svg = svgElement('svg', {});
  svg.append(svgElement('use', { href: `icons.svg#${icon}` }));
  return element('button', { class: 'icon', title }, svg);
}

/**
 * Leaves an unchanged element alone, so that it is neither laid out nor announced again.
 * @param {Element} target
 * @param {string} text
 */
export function setText(target, text) {
  if (target.textContent !== text) target.textContent = text;
}

/** @type {(button: Element, pressed: boolean) => void} */
export const setPressed = (button, pressed) => button.setAttribute('aria-pressed', String(pressed));

/** @type {(button: Element) => boolean} */
export const isPressed = (button) => button.getAttribute('aria-pressed') === 'true';

/** @param {number} bytes */
export function sizeText(bytes) {
  if (bytes < 10_000) return `${bytes.toLocaleString('en')} bytes`;
  return bytes < 2 ** 20 ? `${Math.round(bytes / 1024)} KB` : `${+(bytes / 2 ** 20).toFixed(1)} MB`;
}

/** @param {number} seconds */
export function durationText(seconds) {
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;
}

/** @type {(name: string, extension: string) => string} */
export const withExtension = (name, extension) => `${name.replace(/\.\w{1,4}$/, '')}.${extension}`;

/**
 * Hands a file to the browser's downloads.
 * @param {string} name
 * @param {Blob | Uint8Array | string} content
 */
export function saveFile(name, content) {
  const href = URL.createObjectURL(new Blob([/** @type {BlobPart} */ (content)], { type: 'application/octet-stream' }));
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Asks for files. Never settles if the user cancels.
 * @returns {Promise<File[]>}
 */
export function chooseFiles() {
  const input = element('input', { type: 'file', multiple: '' });
  return new Promise((resolve) => {
    input.onchange = () => resolve([...input.files ?? []]);
    input.click();
  });
}
