// The names of disks and tapes.

const LONGEST = 80;
const END_KEPT = 20; // the extension, and often what tells one disk of a set from the next

export const uniqueId = () => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);

/** @param {string} name */
export function shortName(name) {
  const letters = [...name];
  return letters.length <= LONGEST ? name : [...letters.slice(0, LONGEST - END_KEPT - 1), '…', ...letters.slice(-END_KEPT)].join('');
}

/** @type {(name: string, remark: string | number) => string} "mine.dsk" becomes "mine (2).dsk". */
export const withRemark = (name, remark) => name.replace(/(\.\w{3})?$/, ` (${remark})$1`);

/**
 * The name, numbered if need be. Letter case is no difference, as on most hosts' file systems.
 * @param {string} name
 * @param {string[]} others
 */
export function unusedName(name, others) {
  const taken = new Set(others.map((other) => other.toLowerCase()));
  let unused = name;
  for (let number = 2; taken.has(unused.toLowerCase()); number++) unused = withRemark(name, number);
  return unused;
}
