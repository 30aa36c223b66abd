import { signal } from '@preact/signals';

/** What went wrong, a sentence each. */
export const notices = signal<readonly string[]>([]);

export function notify(...sentences: string[]): void {
  notices.value = [...new Set([...notices.peek(), ...sentences])];
}
