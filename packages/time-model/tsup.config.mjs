import { compactLibrary } from '../../tools/config/tsup-compact.mjs';

export default compactLibrary();
