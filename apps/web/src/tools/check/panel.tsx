import { useSignal } from '@preact/signals';
import { DoorOpen, TriangleAlert, X } from 'lucide-preact';
import type { Finding, ImportReport } from '@tikrq/importers';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { engine } from '../../engine/client.js';
import { notify } from '../../state/notice.js';
import type { Store } from '../../state/store.js';
import { counted } from '../../language/english.js';
import { Switch } from '../../ui/switch.js';
import { DoorEditor } from './door-editor.js';
import { FixTools } from './fix-tools.js';
import { checking, findings, showFindings, showInferred } from './shown.js';

const PAGE = 100;

function Report({ report }: { report: ImportReport }): JSX.Element {
  const { warnings } = report;
  const guesses = Object.entries(report.guessed ?? {}).map(([what, all]) => `${what}: ${all.join(', ')}`);
  const rows = (['read', 'inferred', 'skipped'] as const).flatMap((heading) => {
    const counts = Object.entries(report[heading]).map(([what, count]) => `${what}: ${count}`);
    return counts.length ? [<dt>{heading}</dt>, <dd>{counts.join(', ')}</dd>] : [];
  });
  return (
    <details class="report">
      <summary>Import report, {counted(warnings.length, 'warning')}</summary>
      <dl>
        <dt>format</dt>
        <dd>{report.format}</dd>
        {guesses.length > 0 && [<dt>guessed</dt>, <dd>{guesses.join('; ')}</dd>]}
        {rows}
      </dl>
      <ul>
        {warnings.slice(0, PAGE).map(({ feature, message }, i) => (
          <li key={i}>
            <b>{feature}</b> {message}
          </li>
        ))}
        {warnings.length > PAGE && <li>And {warnings.length - PAGE} more.</li>}
      </ul>
    </details>
  );
}

function Entry({ store, finding }: { store: Store; finding: Finding }): JSX.Element {
  const { severity, message, level, x, y } = finding;
  const content = (
    <>
      <span class={`pin ${severity}`} role="img" aria-label={severity}>
        !
      </span>
      <span class="step-text">{message}</span>
    </>
  );
  if (level === undefined) return <div>{content}</div>;
  const points = x === undefined || y === undefined ? [] : [[x, y] as [number, number]];
  return <button onClick={() => store.showLevel(level, points)}>{content}</button>;
}

/** What is wrong with the venue, and what its import had to guess. */
export function Panel({ store }: { store: Store }): JSX.Element {
  const { report } = store.opened;
  const editor = DoorEditor.of(store);
  const found = findings.value;
  const shown = useSignal(PAGE);
  useEffect(() => {
    if (found) return;
    engine.check().then(
      (all) => (findings.value = all),
      (error: Error) => notify(error.message),
    );
  }, [found, editor.doors.value]);
  const inferred = editor.doors.value.filter((door) => door.properties?.inferred).length;
  return (
    <section class="panel results" aria-label="Map check" lang="en">
      <div class="panel-body">
        <div class="panel-head">
          <h2 tabIndex={-1} data-lands-focus>
            Map check
          </h2>
          <button
            class="icon-button"
            aria-label="Close the map check"
            onClick={() => (checking.value = false)}
          >
            <X size={18} />
          </button>
        </div>
        <div class="switches check">
          <Switch
            icon={TriangleAlert}
            label={`Findings (${found?.length ?? '…'})`}
            on={showFindings.value}
            onChange={(on) => (showFindings.value = on)}
          />
          <Switch
            icon={DoorOpen}
            label={`Inferred doors (${inferred})`}
            on={showInferred.value}
            onChange={(on) => (showInferred.value = on)}
          />
        </div>
        <FixTools editor={editor} />
        {report && <Report report={report} />}
        {!found?.length && <p class="aside">{found ? 'The check found nothing wrong.' : 'Checking…'}</p>}
        <ul class="steps findings" aria-label="Findings">
          {found?.slice(0, shown.value).map((finding, i) => (
            <li key={i}>
              <Entry store={store} finding={finding} />
            </li>
          ))}
        </ul>
        {found && found.length > shown.value && (
          <button class="button" onClick={() => (shown.value += PAGE)}>
            Show more
          </button>
        )}
      </div>
    </section>
  );
}
