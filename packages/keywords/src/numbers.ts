/** Words that only say what a number counts: "Room 2.17" is the room named "2.17". */
export const NUMBERED = /^(room|gate|raum|zimmer|flugsteig|salle|porte|number|no|nr)$/;

export function withoutLeadingZeros(text: string): string {
  return text.replace(/(?<!\d)0+(?=\d)/g, '');
}

/** Whether a name has every number that was typed. One that is off by a digit is another place, and not a typo. */
export function keepsNumbers(typed: string, name: string): boolean {
  const numbers = (text: string): string[] => withoutLeadingZeros(text).match(/\d+(\.\d+)*/g) ?? [];
  return numbers(typed).every((number) => numbers(name).includes(number));
}
