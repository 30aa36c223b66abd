import type { Command } from 'commander';
import { examples, VENUE, type Done } from './shared.js';

export function addServe(program: Command, done: Done): void {
  program
    .command('serve')
    .description('answer queries over HTTP; /openapi.json describes the routes')
    .option(...VENUE)
    .option('--host <address>', 'where to listen; 0.0.0.0 lets other machines in', '127.0.0.1')
    .option('--port <number>', '0 for any that is free (default: $PORT, or 8080)')
    .option('--workers <count>', 'threads that search (default: one a core, from 2 to 4)')
    .option('--budget <duration>', 'search this long for a request, such as 500ms or 2s', '200ms')
    .option('--queue <count>', 'requests that may wait; any more get 503', '64')
    .option('--cors <origins...>', 'sites whose pages may call it, such as https://app.example, or "*"')
    .addHelpText(
      ...examples(
        'tikrq serve --venue mall.json --cors http://localhost:5173',
        `curl -d '{"query": {"source": "Check-in", "keywords": ["coffee"]}}' http://127.0.0.1:8080/plan`,
      ),
    )
    .action(async (flags) => done(await (await import('../serve.js')).serve(flags)));
}
