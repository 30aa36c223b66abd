import { Languages, RotateCcw, TriangleAlert, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Language } from '../language/code.js';
import { language, TEXTS, texts } from '../language/language.js';
import { aboutToReset } from '../site/kiosk.js';
import { openSite } from '../opening/site.js';
import { site } from '../site/page.js';
import { mirrorInAddress } from '../state/address.js';
import { notices } from '../state/notice.js';
import { busy, current, switchLanguage } from '../opening/opening.js';
import { tools } from '../state/tools.js';
import { WayBack } from './way-back.js';
import { Workspace } from './workspace.js';

function LanguagePicker(): JSX.Element {
  return (
    <label class="bar-button language">
      <Languages size={18} />
      <b aria-hidden="true">{language.value.toUpperCase()}</b>
      <select
        aria-label={texts().language}
        value={language.value}
        onChange={({ currentTarget }) => void switchLanguage(currentTarget.value as Language)}
      >
        {Object.entries(TEXTS).map(([code, { name }]) => (
          <option key={code} value={code} lang={code}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

function Header({ name }: { name: string }): JSX.Element {
  const Buttons = tools.value?.Buttons;
  return (
    <header class="bar">
      <img class={site?.logo && 'logo'} src={site?.logo ?? './icon.svg'} alt="" height="36" />
      <div class="bar-title">
        <h1>{name}</h1>
        <p>{texts().tagline}</p>
      </div>
      {Buttons && <Buttons />}
      {current.value?.store.isKiosk && (
        <button class="bar-button" onClick={() => site && void openSite(site)}>
          <RotateCcw size={18} />
          <span>{texts().startOver}</span>
        </button>
      )}
      {current.value && <LanguagePicker />}
    </header>
  );
}

function Notices(): JSX.Element | null {
  if (!notices.value.length) return null;
  return (
    <div class="notice" role="alert">
      <TriangleAlert size={20} />
      <div>
        {notices.value.map((sentence) => (
          <p key={sentence}>{sentence}</p>
        ))}
      </div>
      <button class="icon-button" aria-label={texts().dismiss} onClick={() => (notices.value = [])}>
        <X size={18} />
      </button>
    </div>
  );
}

export function App(): JSX.Element {
  const open = current.value;
  const venueName = open?.store.opened.venue.name;
  useEffect(() => {
    if (!site && venueName) document.title = `${venueName} · tikrq`;
    return open && !open.store.isKiosk ? mirrorInAddress(open.store) : undefined;
  }, [open]);
  useEffect(() => void (document.documentElement.lang = language.value), [language.value]);
  return (
    <div class="app">
      <Header name={site?.name ?? (venueName || 'tikrq')} />
      <Notices />
      {open && <WayBack walker={open.walker} />}
      {open && <Workspace key={open} {...open} />}
      {aboutToReset.value && (
        <div class="veil" role="alert">
          <p>{texts().stillThere}</p>
        </div>
      )}
      {busy.value && (
        <div class="veil" role="status">
          <span class="spinner" />
          <p>{texts().opening(busy.value)}</p>
        </div>
      )}
    </div>
  );
}
