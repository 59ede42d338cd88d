import { describe } from '@jest/globals';
import {
  braces,
  columnsOf,
  flat,
  G,
  H,
  itGives,
  itRefuses,
  list,
  literal,
  table,
  wrapped,
} from './expectations.js';

const BY_COLUMNS = flat(columnsOf(H));
const rDisplay = (from: number, to: number) =>
  `     ${Array.from({ length: to - from }, (_, at) => `[,${from + at + 1}]`).join(' ')}\n` +
  H.map((row, at) => `[${at + 1},]    ${[...row.slice(from, to)].join('    ')}`).join('\n');

describe('braces and typed arrays', () => {
  itGives(H, [
    braces(H),
    `#include <stdint.h>\n#define R 3\n#define N 7\nstatic const uint8_t H[R][N] =\n{ ${flat(H)}, };`,
    `int H [][7] = {${flat(H)}};`,
    `int H[3*7] = {${flat(H)}};`,
    `int H[ROWS][COLS] = ${braces(H)};`,
    `uint8_t H[3][7] = ${braces(H).replace(/\d/g, '0x0$&')};`,
    `unsigned m[3][7] = ${braces(H).replace(/\d/g, '$&u')};`,
    `int main(void) {\n  bool H[3][7] = ${braces(H)};\n  return 0;\n}`,
    `const char *H[] = {${H.map((row) => `"${row}"`).join(', ')}};`,
    `std::vector<std::vector<int>> H${braces(H)};`,
    `std::array<std::array<int, 7>, 3> H = {${braces(H)}};`,
    `private static final int[][] H = new int[][]${braces(H)};`,
    `int[,] H = new int[3, 7] ${braces(H)};`,
    `H := [3][7]int${braces(H)}`,
    `H := [][]int${braces(H)}`,
    `const H: [[u8; 7]; 3] = ${list(H)};`,
    `let h = vec![${wrapped(H, 'vec![', ']')}];`,
    `export const H: number[][] = ${list(H)};`,
    `H := <${wrapped(H, '', '', '; ')}>;`,
    `H := <${wrapped(columnsOf(H), '<', '>', ' | ')}>;`,
    `const H = [${wrapped(H, 'new Uint8Array([', '])')}];`,
    `In[1]:= h = ${braces(H)} // MatrixForm`,
    `(* the checks *)\nMatrixForm[${braces(H)}]`,
    [`Partition[{${flat(H)}}, 7]`, /number of columns/],
  ]);

  itRefuses([
    [`int H[4][7] = ${braces(H)};`, /3 rows of 7.*4 × 7/],
    [`int H[R][N] = {${flat(H)}};`, /sizes are not known/],
    [`Transpose[${braces(H)}]`, /not evaluated/],
    [`${braces(H)} // Transpose`, /not evaluated/],
    [`H[:, 0:7] = ${list(H)}`, /not evaluated/],
    [`H += ${list(H)}`, /not evaluated/],
    ['uint8_t H[3] = {0x1B, 0x2D, 0x4E};', /"0x1B"/],
  ]);
});

describe('Python', () => {
  itGives(H, [
    `np.array((${wrapped(H, '(', ')')}))`,
    `H = (${wrapped(H, '[', ']')})`,
    `H = np.array([${flat(H)}]).reshape(3, 7)`,
    `H = np.array([${flat(H)}], dtype=int).reshape((-1, 7))`,
    [`H = np.array([${BY_COLUMNS}]).reshape((3, 7), order='F')`, /column by column/],
    `np.reshape([${flat(H)}], (3, 7))`,
    [`H = [${flat(H)}]  # 3 x 7`, /3 rows of 7/],
    [`{"shape": [3, 7], "data": [${flat(H)}]}`, /3 rows of 7/],
    `H = np.array(${list(H)})\nG = np.hstack([np.eye(4), H[:, :4].T])`,
    `H = np.matrix('${literal(H).slice(1, -1)}')`,
    `H = np.array([${wrapped(H, 'np.array([', '])')}])`,
    `H = np.array(${list(H)}) % 2`,
    `H = torch.tensor(${list(H)}, dtype=torch.float32).long()`,
    `torch.FloatTensor(${list(H)})`,
    `tf.constant(${list(H)}, dtype=tf.int32)`,
    `Matrix([\n${wrapped(H, '[', ']', ',\n')}])`,
    `sympy.Matrix(3, 7, [${flat(H)}])`,
    wrapped(H, '⎢', '⎥', '\n⎢                   ⎥\n', '  '),
    `matrix(GF(2), nrows=3, ncols=7, entries=[${flat(H)}])`,
    `matrix([${wrapped(H, 'vector(GF(2), [', '])')}])`,
  ]);
  itRefuses([[`np.array([${flat(H)}]).reshape(4, 7)`, /21 entries.*4 × 7/]]);
});

describe('R, Julia, Oscar, Maple and MATLAB', () => {
  itGives(H, [
    `H <- matrix(c(${flat(H)}), nrow = 3, byrow = TRUE)`,
    `H <- matrix(data = c(${flat(H)}),\n  ncol=7, byrow=T)`,
    `H <- matrix(c(${flat(H)}), 3, 7, byrow = TRUE)`,
    [`H <- matrix(c(${BY_COLUMNS}), nrow = 3)`, /column by column/],
    [`structure(c(${BY_COLUMNS.replace(/\d/g, '$&L')}), dim = c(3L, 7L))`, /column by column/],
    `H = rbind(${wrapped(H, 'c(', ')')})`,
    `H <- cbind(${wrapped(columnsOf(H), 'c(', ')')})`,
    `> H\n${rDisplay(0, 4)}\n${rDisplay(4, 7)}`,
    `3 x 7 sparse Matrix of class "dgCMatrix"\n\n${H.map((row, at) => `[${at + 1},] ${table([row]).replaceAll('0', '.')}`).join('\n')}`,
    `julia> H\n3×7 Matrix{Int64}:\n${table(H)}`,
    `3×7 BitMatrix:\n${table(H)}`,
    `3×7 Array{UInt8,2}:\n${table(H).replace(/\d/g, '0x0$&')}`,
    `H = Bool${literal(H)}`,
    `H = BitMatrix(${literal(H)})`,
    `H = matrix(GF(2), ${literal(H)})`,
    `F = GF(2)\nH = matrix(F, [${table(H)}])`,
    `H = GF(2)${literal(H)}`,
    `H := LinearAlgebra:-Matrix(${list(H)}):`,
    `H := <${wrapped(H, '<', '>', ', ', ' | ')}>;`,
    `     [1 1 0 1 1 0 0]\n     [             ]\nH := [1 0 1 1 0 1 0]\n     [             ]\n     [0 1 1 1 0 0 1]`,
    [`H = reshape([${BY_COLUMNS}], 3, 7);`, /column by column/],
    `H = mod(${literal(H)}, 2);`,
  ]);

  itRefuses([
    [`4×7 Matrix{Int64}:\n${table(H)}`, /does not fit/],
    [
      `${rDisplay(0, 7)}\n [ reached getOption("max.print") -- omitted 5 rows ]`,
      /does not fit|elided|look/,
    ],
    [`H <- t(rbind(${wrapped(H, 'c(', ')')}))`, /not evaluated/],
  ]);
});

describe('Verilog', () => {
  const sums = (write: (index: number, mask: string, data: string) => string) =>
    [
      ['1B', 'B'],
      ['2D', 'D'],
      ['4E', 'E'],
    ]
      .map(([mask, data], index) => write(index, mask, data))
      .join('\n');
  const xor = (row: string, name: string) =>
    [...row].flatMap((bit, at) => (bit === '1' ? `${name}[${at}]` : [])).join(' ^ ');
  const ORDER = /bit 0 of each mask/;
  const DECODER = sums((index, mask) => `  syndrome_o[${index}] = ^(data_i & 7'h${mask});`);
  const ENCODER = sums((index, _, data) => `  data_o[${index + 4}] = ^(data_o & 7'h0${data});`);

  itGives(H, [
    [
      `module dec (input [6:0] data_i);\nalways_comb begin\n${DECODER}\n  data_o[0] = (syndrome_o == 3'h3) ^ data_i[0];\n  err_o[0] = ^syndrome_o;\nend\nendmodule`,
      ORDER,
    ],
    [`data_o = 7'(data_i);\n${ENCODER}`, ORDER],
    [DECODER.replaceAll("'", '’'), ORDER],
    [`${ENCODER}\n${DECODER}`, /skipped the others/],
    [sums((index, _, data) => `assign parity[${index}] = ^(data & 4'h${data});`), /encoder/],
    [sums((index, _, data) => `assign out[${index + 4}] = ^(4'h${data} & in);`), ORDER],
    [
      sums((index, _, data) => `assign syn[${index}] = ^(d & 4'h${data}) ^ ecc[${index}];`),
      /"d", then "ecc"/,
    ],
    [
      sums(
        (index, mask) => `localparam M${index} = 7'h${mask};\nwire s${index} = ~^(w & M${index});`,
      ),
      /inverted/,
    ],
    [H.map((row, at) => `s[${at}] <= ${xor(row, 'r')};`).join('\n'), ORDER],
    [
      columnsOf(G)
        .map((column, at) => `assign code[${at}] = ${xor(column, 'd')};`)
        .join('\n'),
      ORDER,
    ],
    [`localparam logic [6:0] H [3] = '{7'b001_1011, 7'd45, 7'o116};`, ORDER],
  ]);

  itRefuses([
    [`${DECODER}\n  syndrome_o[3] = |(data_i & 7'h7F);`, /not a sum of bits/],
    [DECODER.replace('[2]', '[3]'), /"syndrome_o\[2\]" is missing/],
    [`${DECODER}\n${DECODER}`, /second set of sums/],
    ["assign s[0] = ^(w & 7'hFF);", /not a number of 7 bits/],
    [`input [0:6] data_i;\n${DECODER}`, /counts its bits from the left/],
  ]);
});

describe('codetables.de', () => {
  const page = (code: string, steps: string) =>
    `Bounds on the minimum distance of linear codes\n\nBounds on linear codes [${code}] over GF(2)\n\nlower bound:\t3\nupper bound:\t3\n\nConstruction\n\n` +
    `Construction of a linear code [${code},3] over GF(2):\n${steps}\n\nlast modified: 2001-01-30\n\nLb(${code}) = 3 is found by shortening of:\nUb(9,5) = 3\n`;
  const STORED = `[1]:  [7, 4, 3] Linear Code over GF(2)\n     Construction from a stored generator matrix:\n\n${wrapped(G, '[ ', ' ]', '\n')}`;

  itGives(H, [
    page('7,4', STORED),
    [
      page(
        '6,3',
        `${STORED}\n[2]:  [6, 3, 3] Linear Code over GF(2)\n     Shortening of [1] at { 7 }`,
      ),
      /\[7,4\] parent code.*\[6,3\]/,
    ],
  ]);
  itGives(
    ['12'],
    [
      'Construction of a linear code [2,1,2] over GF(4):\n[1]: [2, 1, 2] Linear Code over GF(2^2)\nConstruction from a stored generator matrix:\n[ 1, w^2 ] where w:=Root(x^2 + x + 1)[1,1];\nlast modified: 2001-12-17',
    ],
    4,
  );
  itRefuses([
    [
      page('4,1', '[1]:  [4, 1, 4] Cyclic Linear Code over GF(2)\n     RepetitionCode of length 4'),
      /has no matrix/,
    ],
    [page('14,8', `${STORED}\n${STORED}`), /several stored matrices/],
  ]);
});

describe('a family in place of a matrix', () => {
  itGives(['1100', '1010', '1001'], ['repetition(4)', '\ufeff Repetition (4)\r\n']);
  itGives(H, [`Hamming (7,4)\n${table(H)}`]);
  itRefuses([['repetition(0)', /repetition/]]);
});
