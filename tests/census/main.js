// The census. Each module in sections/ is a generator that takes the files and yields results.
import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { collection } from './collection.js';

/**
 * @typedef {object} Result
 * @property {string} kind the row of the table that it counts in
 * @property {string} name
 * @property {'works' | 'explained' | 'fails'} verdict explained: it does not run, and Granule says why
 * @property {string} [why]
 * @property {Record<string, string>} [screens] by title, for --show
 */

const VERDICTS = /** @type {const} */ (['works', 'explained', 'fails']);

/** @param {Result} result @param {boolean | undefined} show */
function report({ name, verdict, why, screens = {} }, show) {
  if (show || verdict !== 'works') console.log(`${verdict.padEnd(9)} ${name}${why ? `: ${why}` : ''}`);
  for (const [title, screen] of show ? Object.entries(screens) : []) {
    console.log(`  ${title}\n${screen.trimEnd().replace(/^/gm, '  | ')}`);
  }
}

/** @param {Result[]} results */
function printTable(results) {
  console.log('\n| Kind | Tried | Work | Say why not | Fail | Share that works |\n|---|--:|--:|--:|--:|--:|');
  for (const kind of new Set(results.map((result) => result.kind))) {
    const tried = results.filter((result) => result.kind === kind);
    const counts = VERDICTS.map((verdict) => tried.filter((result) => result.verdict === verdict).length);
    console.log(`| ${[kind, tried.length, ...counts].join(' | ')} | ${(100 * counts[0] / tried.length).toFixed(1)}% |`);
  }
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { show: { type: 'boolean' }, built: { type: 'boolean' } },
});
const sections = readdirSync(new URL('sections', import.meta.url)).map((file) => file.replace(/\.js$/, ''));
const chosen = sections.filter((section) => positionals.includes(section));
const files = collection(positionals.filter((word) => !sections.includes(word)));

/** @type {Result[]} */
const results = [];
for (const section of chosen.length > 0 ? chosen : sections) {
  const { default: take } = await import(`./sections/${section}.js`);
  for (const result of take(files)) {
    report(result, values.show);
    results.push(result);
  }
}
if (results.length === 0) {
  console.error(`scripts/census: nothing to try. The sections are ${sections.join(', ')}; docs/development.md says where the files go`);
  process.exit(2);
}
printTable(results);
process.exitCode = results.some((result) => result.verdict === 'fails') ? 1 : 0;
