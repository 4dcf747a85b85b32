// What the debugger's views share.
import { attempt } from '../js/notices.js';

/** @type {(value: number, digits?: number) => string} */
export const hex = (value, digits = 4) => value.toString(16).toUpperCase().padStart(digits, '0');

/**
 * @param {HTMLInputElement} field
 * @param {(text: string) => unknown} action
 */
export function onEnter(field, action) {
  field.addEventListener('keydown', ({ key }) => key === 'Enter' && attempt(() => action(field.value)));
}

/**
 * Shows a value, unless the user is typing over it.
 * @param {HTMLInputElement} field
 * @param {string} text
 */
export function showValue(field, text) {
  if (field !== document.activeElement && field.value !== text) field.value = text;
}
