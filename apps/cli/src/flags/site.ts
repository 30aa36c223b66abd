import { Option, type Command } from 'commander';
import { examples, type Done } from './shared.js';

export function addSite(program: Command, done: Done): void {
  program
    .command('site')
    .description('write a static site with which a venue’s visitors plan and walk their errands')
    .argument('[venue]', 'a venue file (default: the demo airport)')
    .requiredOption('-o, --output <folder>', 'a new or empty folder, or an earlier site')
    .option('--name <name>', "the site's name (default: the venue's)")
    .option('--logo <file>', 'an SVG, PNG, JPEG or WebP picture of up to 1 MiB')
    .option('--colour <colour>', 'of the header and buttons, such as "#00695c" or teal')
    .addOption(new Option('--color <colour>').hideHelp())
    .option('--needs <words...>', 'the buttons of the first screen (default: the commonest needs)')
    .option('--base-url <url>', 'where the site will be; writes codes.html, "you are here" codes to print')
    .option(
      '--codes <places...>',
      'where they will hang (default: entrances, desks and gates, and one a level)',
    )
    .addHelpText(
      ...examples(
        'tikrq site mall.json -o site --logo logo.svg --colour teal',
        'tikrq site mall.json -o site --base-url https://mall.example/plan/ --codes "North door" 1:40,12',
      ),
    )
    .action(async (venue, flags) => done(await (await import('../site.js')).site(venue, flags)));
}
