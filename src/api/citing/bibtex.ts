const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  // BibTeX counts an escaped brace too.
  '{': '\\textbraceleft{}',
  '}': '\\textbraceright{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '–': '--',
};

/** Text that TeX prints as it stands. */
export function escapeTex(text: string): string {
  return text.replace(/[\\{}~^–#$%&_]/g, (character) => ESCAPES[character] ?? `\\${character}`);
}

/** The values must already be TeX. Those that are absent are left out. */
export function bibtexEntry(key: string, fields: Record<string, string | undefined>): string {
  const lines = Object.entries(fields).flatMap(([name, value]) =>
    value === undefined ? [] : `  ${name} = {${value}},\n`,
  );
  return `@misc{${key},\n${lines.join('')}}\n`;
}
