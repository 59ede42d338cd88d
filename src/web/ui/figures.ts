/** Exact at any size: 67,108,864. */
export function figure(value: string | number): string {
  return BigInt(value).toLocaleString('en-US');
}

export function counted(value: string | number, noun: string): string {
  return `${figure(value)} ${noun}${String(value) === '1' ? '' : 's'}`;
}

/** With a true minus sign. */
export function signed(value: number): string {
  return String(value).replace('-', '−');
}

/** A figure's name as it stands inside a sentence. */
export function uncapitalised(name: string): string {
  return name.replace(/^(?!Newton)./, (first) => first.toLowerCase());
}
