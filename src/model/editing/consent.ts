/** What the user must know, or agree to, before a file is edited. */
import type { Container } from '../../formats/contract/format';
import { Refusal } from '../../formats/contract/refusal';

/** Whether every edit is refused, with the code `signed`, unless it is made to `withoutSignature(container)`. */
export function needsUnsigning(container: Container): boolean {
  return !container.dropsSignature && (container.format.hazards?.isSigned(container) ?? false);
}

/** The container to edit once the user has agreed. It is the very same one if there is no signature to remove. */
export function withoutSignature(container: Container): Container {
  return needsUnsigning(container) ? { ...container, dropsSignature: true } : container;
}

/** What any edit of this file may break, in whole sentences. They do not block. */
export function warningsBeforeEditing(container: Container): string[] {
  return container.format.hazards?.warnings(container) ?? [];
}

export function refuseSigned(container: Container): Refusal | undefined {
  return needsUnsigning(container)
    ? new Refusal('The file is signed, and any edit makes its signature invalid.', 'signed')
    : undefined;
}

/** What an edit gives if the user keeps the signature. That is their own answer, and needs no message. */
export const SIGNATURE_KEPT = new Refusal('The file keeps its signature, so it was not edited.', 'signed');
