import './check.css';

export { Layer } from './layer.js';
export { Panel } from './panel.js';
