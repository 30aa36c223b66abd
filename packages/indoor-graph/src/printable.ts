/** What a terminal would obey instead of show: control characters, line separators and bidirectional overrides. */
const OBEYED = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
/** Those of them that JSON.stringify leaves as they are. */
const OBEYED_IN_JSON = /[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Users' text as it may go to a terminal or a log. */
export function printable(text: string): string {
  return text.replace(OBEYED, escaped);
}

/** A value as one line of JSON, with its line break, that is safe to show in a terminal. */
export function jsonLine(value: unknown): string {
  return `${JSON.stringify(value).replace(OBEYED_IN_JSON, escaped)}\n`;
}
