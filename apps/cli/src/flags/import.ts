import type { Command } from 'commander';
import { examples, type Done } from './shared.js';

export function addImport(program: Command, done: Done): void {
  program
    .command('import')
    .description('turn a floor plan, or an IMDF or OpenStreetMap map, into a venue file')
    .argument('<path>', 'GeoJSON or IMDF (a file, folder or zip), .osm, .osm.pbf, Overpass JSON, or a venue')
    .option('-o, --output <file>', 'the venue file to write')
    .option('--report <file>', 'write, as JSON, what became of every feature, tag and cell')
    .option('--mapping <file>', 'what the features of plain GeoJSON are (default: guessed)')
    .option('--write-mapping <file>', 'write a mapping to start from; needs no -o')
    .option('--fixes <file>', 'corrections to doors, transports and queues')
    .option('--shops <file>', 'a shop list, CSV, TSV or .xlsx: name, category, tags, cost, wait, hours')
    .option('--encoding <name>', "the shop list's code page, such as windows-1252, if it is not Unicode")
    .option('--bbox <w,s,e,n>', 'import only what lies within these degrees')
    .option('--name <name>', "the venue's name")
    .option('--time-zone <zone>', 'such as Europe/Paris (default: from the map)')
    .option('--holidays <region|dates>', 'such as DE-BY or 2026-12-25,2027-01-01 (default: the country’s)')
    .option(
      '--languages <codes>',
      'what visitors type in, such as en,de,zh (default: English and the local ones)',
    )
    .option('--date <day>', 'the day to import for, such as 2026-12-25, to repeat an import (default: today)')
    .addHelpText(
      ...examples(
        'tikrq import station.osm.pbf -o station.json',
        'tikrq import floors --mapping mapping.json --fixes fixes.json -o mall.json',
        'tikrq import mall.json --shops shops.csv -o mall.json',
      ),
    )
    .action(async (path, flags) =>
      done(await (await import('../commands/import.js')).importMap(path, flags)),
    );
}
