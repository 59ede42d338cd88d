/** Those of zip archives (as .xlsx and .npz are), gzip, old Excel, NumPy, MATLAB and PDF. */
const BINARY_SIGNATURES = [
  'PK\x03\x04',
  '\x1f\x8b',
  '\xd0\xcf\x11',
  '\x93NUMPY',
  'MATLAB 5.0 MAT',
  'MATLAB 7.3 MAT',
  '%PDF-',
];

/** A file's text: UTF-8, UTF-16 with or without its mark, or else a Windows code page. Undefined for any other file. */
export function decodeFile(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 4096));
  const isBinary = BINARY_SIGNATURES.some((signature) => head.startsWith(signature));
  const text = isBinary ? undefined : decode(bytes, head);
  return text?.includes('\0') ? undefined : text;
}

function decode(bytes: Uint8Array, head: string): string | undefined {
  const utf16 = utf16Encoding(head);
  try {
    return new TextDecoder(utf16 ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    if (utf16) return undefined;
    // Code pages differ only in letters, and those stand in titles and comments.
    return new TextDecoder('windows-1252').decode(bytes).replace(/^\xef\xbb\xbf/, '');
  }
}

/** With no mark, the first zero byte tells: it is the high byte of a digit or a space. */
function utf16Encoding(head: string): string | undefined {
  if (head.startsWith('\xff\xfe')) return 'utf-16le';
  if (head.startsWith('\xfe\xff')) return 'utf-16be';
  const zeros = head.split('\0').length - 1;
  if (4 * zeros <= head.length) return undefined;
  return head.indexOf('\0') % 2 === 1 ? 'utf-16le' : 'utf-16be';
}

export function base64Of(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let start = 0; start < bytes.length; start += 2 ** 14) {
    pieces.push(String.fromCharCode(...bytes.subarray(start, start + 2 ** 14)));
  }
  return btoa(pieces.join(''));
}
