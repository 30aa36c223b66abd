import { HEADLINE_CLAIMS, OTHER_CLAIMS, type Claim, type ClaimResult } from '../paper/claims.js';
import { indexSamples } from '../paper/samples.js';
import type { Verdict } from '../paper/verdict.js';
import type { Results } from '../results.js';
import { distinct, inMallOrder, listed, mallName, show, showWithInterval } from './format.js';
import type { Table } from './table.js';

interface Judged extends Claim {
  /** By mall. */
  findings: Map<string, ClaimResult>;
}

/** The claims that a run has evidence on. */
function judgeAll(results: Results, claims: readonly Claim[]): Judged[] {
  const index = indexSamples(results.samples);
  const malls = inMallOrder([...index.keys(), ...results.identicalRates.map(({ mall }) => mall)]);
  return claims
    .map((claim) => {
      const findings = malls.flatMap((mall) => {
        const finding = claim.test({ results, mall, series: index.get(mall) ?? (() => []) });
        return finding ? [[mall, finding] as const] : [];
      });
      return { ...claim, findings: new Map(findings) };
    })
    .filter(({ findings }) => findings.size);
}

function describe(finding: ClaimResult | undefined): string {
  if (finding?.evidence === undefined) return finding?.verdict ?? '';
  const { verdict, evidence, unit } = finding;
  return `${verdict}: ${typeof evidence === 'number' ? show(evidence, unit) : showWithInterval(evidence, unit)}`;
}

export function claimsTables(results: Results): Table[] {
  return Object.entries({ 'Headline claim': HEADLINE_CLAIMS, 'Other claim': OTHER_CLAIMS }).map(
    ([kind, claims]) => {
      const judged = judgeAll(results, claims);
      const malls = inMallOrder(judged.flatMap(({ findings }) => [...findings.keys()]));
      return {
        title: `${kind}s`,
        head: [kind, 'Figures', ...malls.map(mallName)],
        rows: judged.map(({ text, figures, findings }) => [
          text,
          figures,
          ...malls.map((mall) => describe(findings.get(mall))),
        ]),
      };
    },
  );
}

const EXCEPTIONS: [Verdict, opening: string][] = [
  ['does not hold', 'These do not hold'],
  ['too close to call', 'These are too close to call'],
  ['undecided', 'Time-outs or too few queries leave these undecided'],
];

/** The verdicts in a few sentences of plain text: whole topics where they hold, and each exception by name. */
export function claimsSummary(results: Results): string[] {
  const judged = judgeAll(results, [...HEADLINE_CLAIMS, ...OTHER_CLAIMS]);
  const mallsWith = ({ findings }: Judged, verdict: Verdict): string[] =>
    [...findings].filter(([, finding]) => finding.verdict === verdict).map(([mall]) => mallName(mall));
  const holds = (claim: Judged): boolean => mallsWith(claim, 'holds').length === claim.findings.size;
  const topics = distinct(judged.map(({ topic }) => topic)).filter((topic) =>
    judged.every((claim) => claim.topic !== topic || holds(claim)),
  );
  const headlines = judgeAll(results, HEADLINE_CLAIMS);
  const exceptions = EXCEPTIONS.flatMap(([verdict, opening]) => {
    const named = judged.flatMap((claim) => {
      const malls = mallsWith(claim, verdict);
      return malls.length ? `“${claim.text}” (${listed(malls)})` : [];
    });
    return named.length ? `${opening}: ${named.join('; ')}.` : [];
  });
  return [
    ...(headlines.length
      ? [
          `Of ${headlines.length} headline claims, ${headlines.filter(holds).length} hold on every mall where they are tested.`,
        ]
      : []),
    ...(topics.length ? [`These hold throughout: ${topics.join('; ')}.`] : []),
    ...exceptions,
  ];
}
