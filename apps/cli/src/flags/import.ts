import type { Command } from 'commander';
import { examples, type Done } from './shared.js';

export function addImport(program: Command, done: Done): void {
  program
    .command('import')
    .description('turn an IMDF or OpenStreetMap map into a venue file')
    .argument('<path>', 'IMDF (zip, folder or one file), .osm, .osm.pbf, Overpass JSON, GeoJSON, or a venue')
    .requiredOption('-o, --output <file>', 'the venue file to write')
    .option('--shops <file>', 'a shop list, CSV or TSV: name, category, tags, cost, wait, hours')
    .option('--encoding <name>', "the shop list's code page, such as windows-1252, if it is not Unicode")
    .option('--bbox <w,s,e,n>', 'import only what lies within these degrees')
    .option('--name <name>', "the venue's name")
    .option('--time-zone <zone>', 'such as Europe/Paris (default: from the map)')
    .option('--holidays <region|dates>', 'such as DE-BY or 2026-12-25,2027-01-01 (default: the country’s)')
    .option(
      '--languages <codes>',
      'what visitors type in, such as en,de,zh (default: English and the local ones)',
    )
    .addHelpText(
      ...examples(
        'tikrq import station.osm.pbf -o station.json',
        'tikrq import mall.json --shops shops.csv -o mall.json',
      ),
    )
    .action(async (path, flags) =>
      done(await (await import('../commands/import.js')).importMap(path, flags)),
    );
}
