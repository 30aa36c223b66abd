import '@fontsource-variable/inter/wght.css';
import './tools.css';
import './check/check.css';
import { tools } from '../state/tools.js';
import { Buttons } from './buttons.js';
import { Layer } from './check/layer.js';
import { Panel } from './check/panel.js';
import { checking } from './check/shown.js';
import { openAddress } from './opening.js';
import { Tuning } from './tuning.js';

export function startPlayground(): Promise<void> {
  tools.value = { Buttons, Tuning, checking, CheckPanel: Panel, CheckLayer: Layer };
  return openAddress();
}
