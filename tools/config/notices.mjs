import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Licences that ask no more of a bundle than their notice. */
const PERMISSIVE = /^(MIT|ISC|0BSD|BSD-[23]-Clause|Apache-2\.0|BSL-1\.0|CC0-1\.0|OFL-1\.1)$/;

/** Data that is bundled unchanged, with its credits. Its share-alike terms bind the data, and not the code beside it. */
const CREDITED_DATA = { 'date-holidays': '(ISC AND CC-BY-SA-4.0)' };

export function assertPermissive(name, license) {
  if (!PERMISSIVE.test(license) && (!license || CREDITED_DATA[name] !== license))
    throw new Error(`${name} may not be bundled: its licence, ${license}, is not known to be permissive.`);
}

function notice(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  assertPermissive(name, license);
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  const credit = `By ${author?.name ?? author ?? 'its authors'}. Terms: https://spdx.org/licenses/${license}.html`;
  return `## ${name} - ${version} (${license})\n\n${texts.join('\n\n') || credit}\n`;
}

/** An esbuild plugin that writes the notices of whatever it bundles from node_modules to dist/licenses.md. */
export const notices = {
  name: 'notices',
  setup(build) {
    build.initialOptions.metafile = true;
    build.onEnd(({ metafile }) => {
      const folders = Object.keys(metafile?.inputs ?? {}).flatMap(
        (file) => file.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? [],
      );
      if (folders.length === 0) return;
      const sections = [...new Set(folders)].map(notice).sort();
      mkdirSync('dist', { recursive: true });
      writeFileSync('dist/licenses.md', ['# Licences of bundled packages\n', ...sections].join('\n'));
    });
  },
};
