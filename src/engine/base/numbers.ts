/** 1234567 as "1,234,567". `toLocaleString` would load ICU, a fifth of a small check's time. */
export function groupDigits(value: number | bigint): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}
