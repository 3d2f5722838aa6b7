/**
 * Mail and logs are text compounds: settings, title, sender, subject, then a long and a short form of the
 * text, each in pieces up to an empty string. The settings read `[iHH|t] [cHH] [left][,right]`.
 */
import type { Fact } from '../../../previews/preview';
import { hex } from '../../../text/numbers';
import { FIRST_MESSAGE_ID } from '../known-ids';

const SETTINGS = /^(?:i([\da-f]{2})|(t))? ?(?:c([\da-f]{2}))? ?(\d{1,5})? ?(?:, ?(\d{1,5}))?$/i;
const FIRST_BODY_BLOCK = 4;
/** A left picture from here on is a video mail. */
const FIRST_VIDEO = 256;

export interface Message {
  readonly title: string;
  readonly sender: string;
  readonly subject: string;
  readonly longText: string;
  readonly shortText: string;
  readonly nextId?: number;
  readonly isFollowUp: boolean;
  readonly colour?: number;
  readonly leftPicture?: number;
  readonly rightPicture?: number;
}

/** Nothing if the strings are not laid out as a message. */
export function parseMessage(strings: readonly string[]): Message | undefined {
  const [settings = '', title = '', sender = '', subject = ''] = strings;
  const match = SETTINGS.exec(settings.replace(/\s+/g, ' ').trim());
  if (!match || strings.length <= FIRST_BODY_BLOCK) return undefined;
  const [, next, followUp, colour, left, right] = match;
  const piecesFrom = (start: number): string[] => {
    const end = strings.indexOf('', start);
    return strings.slice(start, end < 0 ? undefined : end);
  };
  const longPieces = piecesFrom(FIRST_BODY_BLOCK);
  return {
    title,
    sender,
    subject,
    longText: longPieces.join(''),
    shortText: piecesFrom(FIRST_BODY_BLOCK + longPieces.length + 1).join(''),
    nextId: next ? FIRST_MESSAGE_ID + parseInt(next, 16) : undefined,
    isFollowUp: followUp !== undefined,
    colour: colour ? parseInt(colour, 16) : undefined,
    leftPicture: left ? Number(left) : undefined,
    rightPicture: right ? Number(right) : undefined,
  };
}

export function messageFacts(message: Message): Fact[] {
  const { nextId, leftPicture } = message;
  const video =
    leftPicture !== undefined && leftPicture >= FIRST_VIDEO ? leftPicture - FIRST_VIDEO : undefined;
  return Object.entries({
    Title: message.title,
    Sender: message.sender.replace(/^Sender:/, ''),
    Subject: message.subject.replace(/^Subject:/, ''),
    'Long text': message.longText,
    'Short text': message.shortText,
    'Next message': nextId && hex(nextId, 4),
    'Follow-up': message.isFollowUp ? 'Yes' : undefined,
    'Colour index': message.colour,
    'Video mail': video,
    'Left picture': video === undefined ? leftPicture : undefined,
    'Right picture': message.rightPicture,
  })
    .map(([label, value]) => ({ label, value: String(value ?? '').trim() }))
    .filter(({ value }) => value !== '');
}
