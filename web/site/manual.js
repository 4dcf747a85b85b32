// The manual: each page of docs/ as a page of the site, with the README's table of them as its contents.
import { cpSync } from 'node:fs';
import markdownIt from 'markdown-it';
import { Folder, project } from './folder.js';

const docs = new Folder(project.path('docs'));
const markdown = markdownIt();

/** A heading's anchor as code hosts make it, so that one link works there and here. */
const anchorOf = (/** @type {string} */ heading) => heading.toLowerCase().replace(/[^\p{L}\p{N}_ -]/gu, '').replaceAll(' ', '-');

markdown.core.ruler.push('anchors', ({ tokens }) => {
  /** @type {string[]} */
  const taken = [];
  for (const [index, token] of tokens.entries()) {
    if (token.type !== 'heading_open') continue;
    const anchor = anchorOf(tokens[index + 1].content);
    const repeats = taken.filter((other) => other === anchor).length;
    taken.push(anchor);
    token.attrSet('id', repeats > 0 ? `${anchor}-${repeats}` : anchor);
  }
});

// The site has no source files, so a link to one is left as plain words.
markdown.core.ruler.push('links', ({ tokens }) => {
  for (const link of tokens.flatMap(({ children }) => children ?? []).filter(({ type }) => type === 'link_open')) {
    const target = `${link.attrGet('href')}`.replace(/^(?:docs\/)?([\w-]+)\.md(?=#|$)/, '$1.html');
    link.attrs = /^([\w-]+\.html|#|https?:)/.test(target) ? [['href', target]] : [];
  }
});

// A wide table or listing scrolls by itself, which a keyboard must be able to do too.
markdown.renderer.rules.table_open = () => '<table tabindex="0">\n';

/** @param {string} text */
function pageOf(text) {
  const title = markdown.utils.escapeHtml(text.match(/^# (.*)/m)?.[1].replaceAll('`', '') ?? '');
  const content = markdown.render(text).replaceAll('<pre>', '<pre tabindex="0">');
  return project.read('web/page/manual/index.html').replace('TITLE', () => title).replace('CONTENT', () => content);
}

/** @param {Folder} site */
export function writeManual(site) {
  for (const name of docs.list(/^[\w-]+\.md$/)) site.write(`manual/${name.replace(/md$/, 'html')}`, pageOf(docs.read(name)));
  for (const name of docs.list(/^[\w-]+\.png$/)) cpSync(docs.path(name), site.path(`manual/${name}`));
  const contents = project.read('README.md').match(/(^\|.*\n)+/gm)?.findLast((table) => table.includes('(docs/page.md)'));
  if (!contents) throw new Error('README.md has no table of the pages in docs/');
  site.write('manual/index.html', pageOf(`# The manual\n\n${contents}`));
}
