import { readdirSync, readFileSync } from 'node:fs';

/** The licences of the packages whose files were inlined. */
export function licenceNotices(inputs) {
  const folders = new Set(inputs.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const notices = [...folders].map((folder) => {
    const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    return `${name} ${version}\n\n${readFileSync(`${folder}/${licence}`, 'utf8')}`;
  });
  return `The files in this folder include code from these packages.\n\n${notices.join('\n\n')}`;
}
