import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { withManualLinks } from './manual.mjs';

/** Source text for a value, in which each function is a reference to where it stands under `path`. */
function literal(value, path) {
  if (typeof value === 'function') return path;
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return JSON.stringify(value);
  const members = Object.entries(value).map(
    ([key, member]) => `${key}: ${literal(member, `${path}.${key}`)}`,
  );
  return `{ ${members.join(', ')} }`;
}

/**
 * Replaces each `<!-- row name -->` with that file of nodes/shared/editor/rows. The form `<!-- row name: A hint. -->`
 * gives the row a hint of the node's own.
 */
function withSharedRows(form, isConfig) {
  return form.replace(/<!-- row (\w+)(?::\s(.*?))?\s-->/gs, (_comment, name, hint) => {
    const shared = readFileSync(`nodes/shared/editor/rows/${name}.html`, 'utf8');
    const row = isConfig ? shared.replaceAll('node-input-', 'node-config-input-') : shared;
    if (!hint) return row;
    return row.replace(
      /(<p .*<\/p>\s*)?<\/div>\s*$/s,
      () => `<p class="weather-type-hint">${hint}</p></div>`,
    );
  });
}

/** A node's HTML file: its script, form and help. */
export function editorPage(type, folder) {
  const script = buildSync({
    entryPoints: [`${folder}/index.ts`],
    bundle: true,
    format: 'iife',
    globalName: 'editor',
    target: 'es2020',
    minify: true,
    write: false,
  }).outputFiles[0].text;
  // The flow library reads the definition without running it, so it is written out as a literal.
  const definition = runInNewContext(`${script}; editor.definition`);
  return `<script type="text/javascript">
(function () {
${script}
RED.nodes.registerType(${JSON.stringify(type)}, ${literal(definition, 'editor.definition')});
})();
</script>
<style>
${readFileSync('nodes/shared/editor/form.css', 'utf8')}</style>
<script type="text/html" data-template-name="${type}">
${withSharedRows(readFileSync(`${folder}/form.html`, 'utf8'), definition.category === 'config')}</script>
<script type="text/html" data-help-name="${type}">
${withManualLinks(readFileSync(`${folder}/help.html`, 'utf8'))}</script>
`;
}
