import './styles/base.css';
import './styles/layout.css';
import './styles/form.css';
import './styles/errands.css';
import './styles/switches.css';
import './styles/plans.css';
import './styles/walk.css';
import './styles/share.css';
import './styles/map.css';
import './styles/map-controls.css';
import { render } from 'preact';
import { startSite } from './opening/site.js';
import { site } from './site/page.js';
import { App } from './ui/app.js';

// What is loaded on demand goes to the folder `tools`, which a site does not have.
if (site) void startSite(site);
else void import('./tools/playground.js').then(({ startPlayground }) => startPlayground());
render(<App />, document.getElementById('app') ?? document.body);
