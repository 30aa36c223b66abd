import { library } from '../../tools/config/tsup.mjs';

export default library(['src/index.ts', 'src/node.ts']);
