// The manual as web pages. Node-RED serves a package's resources folder, so it can be read with no internet.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path/posix';
import { Marked, Renderer } from 'marked';

export const MANUAL_FOLDER = 'resources/manual';

const PACKAGE = JSON.parse(readFileSync('package.json', 'utf8')).name;
const STYLE = 'manual.css';
const IS_ABSOLUTE = /^[a-z]+:/;

/** Where the manual has a file of the project, or null for one that it leaves out, such as source code. */
function placeOf(path) {
  if (path === 'README.md') return 'index.html';
  if (path.startsWith('docs/')) return relative('docs', path).replace(/\.md$/, '.html');
  return /^examples\/.+\.json$/.test(path) ? path : null;
}

/** Makes the links to `docs/…` in a node's help open the manual. They are relative, to suit any httpAdminRoot. */
export function withManualLinks(help) {
  return help.replace(
    /href="(docs\/[^"#]+)(#[^"]*)?"/g,
    (_link, path, anchor = '') =>
      `href="resources/${PACKAGE}/manual/${placeOf(path)}${anchor}" target="_blank"`,
  );
}

/** The same as GitHub's, so that one link works in both places. */
function anchorOf(heading, taken) {
  const stem = heading
    .toLowerCase()
    .replaceAll(/<[^>]*>|&#?\w+;|[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');
  const count = taken.get(stem) ?? 0;
  taken.set(stem, count + 1);
  return count === 0 ? stem : `${stem}-${count}`;
}

/** A page's HTML and title, and the files of the project that it shows or links to. */
function render(page) {
  const anchors = new Map();
  const linked = [];
  let title;

  function addressOf(href) {
    if (IS_ABSOLUTE.test(href) || href.startsWith('#')) return href;
    const [path, anchor] = href.split(/(?=#)/);
    const file = join(dirname(page), decodeURIComponent(path));
    // A link to nothing stays as it is, for the test of links to find.
    if (!existsSync(file)) return href;
    if (placeOf(file) === null) return null;
    linked.push(file);
    return encodeURI(placeOf(file)) + (anchor ?? '');
  }

  const renderer = {
    heading({ tokens, depth }) {
      const html = this.parser.parseInline(tokens);
      title ??= html;
      return `<h${depth} id="${anchorOf(html, anchors)}">${html}</h${depth}>\n`;
    },
    link(token) {
      const href = addressOf(token.href);
      if (href === null) return this.parser.parseInline(token.tokens);
      return Renderer.prototype.link.call(this, { ...token, href });
    },
    image(token) {
      return Renderer.prototype.image.call(this, { ...token, href: addressOf(token.href) ?? token.href });
    },
  };
  const html = new Marked({ renderer }).parse(readFileSync(page, 'utf8'));
  return { place: placeOf(page), title, html, linked };
}

function documentOf({ place, title, html }, pages) {
  const links = pages.map((page, index) => {
    const current = page.place === place ? ' aria-current="page"' : '';
    return `<a href="${page.place}"${current}>${index === 0 ? 'Start' : page.title}</a>`;
  });
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="stylesheet" href="${STYLE}">
<main>
${html}</main>
<nav aria-label="Pages">
${links.join('\n')}
</nav>
</html>
`;
}

/** The README, then whatever is in docs/, in the order of the README's table of pages. */
function pagePaths() {
  const readme = readFileSync('README.md', 'utf8');
  const rank = (path) => readme.lastIndexOf(`](${path})`);
  const paths = readdirSync('docs').flatMap((file) => (file.endsWith('.md') ? `docs/${file}` : []));
  return ['README.md', ...paths.sort((a, b) => rank(a) - rank(b))];
}

/** The content of each of the manual's files, by its path in the manual. */
export function manualFiles() {
  const pages = pagePaths().map(render);
  const attachments = pages.flatMap(({ linked }) => linked).filter((file) => !file.endsWith('.md'));
  return new Map([
    ...pages.map((page) => [page.place, documentOf(page, pages)]),
    ...attachments.map((file) => [placeOf(file), readFileSync(file)]),
    [STYLE, readFileSync(`scripts/build/${STYLE}`)],
  ]);
}
