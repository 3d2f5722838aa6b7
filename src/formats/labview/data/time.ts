export const SECONDS_FROM_1904_TO_1970 = 2_082_844_800;
const FRACTION_DIGITS = 20;

/** Seconds since 1904, and a fraction in units of 2^-64. A time beyond the calendar is shown in seconds. */
export function timeText(seconds: bigint, fraction = 0n): string {
  const digits = String((fraction * 10n ** BigInt(FRACTION_DIGITS)) >> 64n).padStart(FRACTION_DIGITS, '0');
  const decimals = fraction === 0n ? '' : `.${digits.replace(/0+$/, '')}`;
  const date = new Date((Number(seconds) - SECONDS_FROM_1904_TO_1970) * 1000);
  if (Number.isNaN(date.getTime())) return `${seconds}${decimals && ` + 0${decimals}`} s after 1904`;
  return `${date.toISOString().replace('T', ' ').slice(0, -5)}${decimals} UTC`;
}
