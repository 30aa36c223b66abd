import { engine } from '../engine/client.js';
import type { Opened } from '../engine/engine.js';
import { setAddress } from '../state/address.js';
import { notices, notify } from '../state/notice.js';
import { busy, chooseLanguage, show, whileOpening } from '../opening/opening.js';
import { venueAddress } from '../trip/url.js';
import { checking, findings } from './check/shown.js';
import { droppedFiles } from './dropped.js';

function open(what: string, load: () => Promise<Opened>, params = new URLSearchParams()): Promise<boolean> {
  return whileOpening(what, async () => {
    const opened = await load();
    checking.value = false;
    findings.value = undefined;
    await show(opened, params);
  });
}

/** Opens the venue and the trip that the address names; failing that, the demo. */
export async function openAddress(): Promise<void> {
  const params = new URLSearchParams(location.search);
  const given = params.get('venue');
  chooseLanguage(params);
  if (given) {
    const address = venueAddress(given, location.href);
    if (!address) notify(`${given}: A venue has to be on this site. Open it as a file instead.`);
    else if (await open(given, () => engine.openUrl(address, given), params)) return;
  }
  await open('the demo airport', () => engine.openDemo(), given ? undefined : params);
}

export async function openFiles(files: readonly File[]): Promise<void> {
  if (!files.length || busy.value) return;
  notices.value = [];
  const what = files.length > 1 ? `${files.length} files` : files[0].name;
  // The address must not go on naming the venue that was open before.
  if (await open(what, () => engine.openFiles(files))) setAddress(new URLSearchParams());
}

export function openDrop(transfer: DataTransfer): void {
  const refuse = (): void =>
    notify('No file could be read there. Drop a map file, or the folder that holds its files.');
  droppedFiles(transfer).then((files) => (files.length ? openFiles(files) : refuse()), refuse);
}
