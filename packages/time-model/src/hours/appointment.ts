// "By appointment" in English, German, French, Spanish, Italian, Dutch and Chinese, in lower case.

const NOUN = String.raw`\b(?:appointments?|appt|arrangement|request|(?:termin)?(?:vereinbarung|absprache)|anfrage|(?:vor)?anmeldung|termine?|n\. ?v|rendez.vous|rdv|demande|citas?|(?:su )?(?:appuntamento|prenotazione)|afspraak)\b\.?|[预預][约約]`;
const FILLER = String.raw`\b(?:by|(?:up)?on|with|only|prior|required|nach|mit|auf|nur|(?:telefonische|vorherige)[rm]?|sur|uniquement|seulement|con|previ[ao]|s[oó]lo|op|na|volgens|alleen|uitsluitend)\b|[仅限需须请提前凭制]`;

/** The source of a pattern for the whole phrase, such as "by prior appointment only" or "nur nach Vereinbarung". */
export const BY_APPOINTMENT = `(?:(?:${FILLER}) ?){0,4}(?:${NOUN})(?: ?(?:${FILLER}|${NOUN})){0,4}`;

const NOT_NEEDED = /\b(?:no|not|without|walk|ohne|keine?|sans|sin|senza|zonder)\b|[无免不]/;

/**
 * Whether a rule's comment says that its times are by appointment only. Beside times of its own the comment must say
 * nothing else, since "and by appointment" and "fittings by appointment" leave those times open.
 */
export function isByAppointment(comment: string, hasTimes: boolean): boolean {
  const pattern = hasTimes ? `^[ (]*${BY_APPOINTMENT}[ .!)]*$` : NOUN;
  return new RegExp(pattern).test(comment) && !NOT_NEEDED.test(comment);
}
