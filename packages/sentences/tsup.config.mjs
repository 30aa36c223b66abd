import { library } from '../../tools/config/tsup.mjs';

export default library();
