import { crc32 } from 'node:zlib';
import { describe, expect, it } from '@jest/globals';
import { constructFamily } from '../../src/families/index.js';
import { identityOf } from './helpers.js';
import { analyze } from '../engine/one-thread.js';

const bitsOf = (value: number, count: number) => value.toString(2).padStart(count, '0');
const reversed = (bits: string) => [...bits].reverse().join('');
const DIGITS = Buffer.from('123456789');

describe('crc', () => {
  it('has words as they are sent, with the data as their message', () => {
    const code = constructFamily('crc(88,72,0x1021)');
    const data = [...DIGITS].map((byte) => bitsOf(byte, 8)).join('');
    expect(code.encode(data)).toBe(data + bitsOf(0x31c3, 16));
    expect(code.messageOf(data + bitsOf(0x31c3, 16))).toBe(data);
    expect(code.syndromeOf(data + bitsOf(0, 16))).toBe(bitsOf(0x31c3, 16));
  });

  it("holds zlib's frames once they are reflected and the all-zero data's frame is added", () => {
    const code = constructFamily('crc(104,72,reversed(0xEDB88320))');
    const data = [...DIGITS].map((byte) => reversed(bitsOf(byte, 8))).join('');
    const check = (crc32(DIGITS) ^ crc32(Buffer.alloc(9))) >>> 0;
    expect(code.encode(data)).toBe(data + reversed(bitsOf(check, 32)));
  });

  it.each([
    ['crc(26,16,0x5B9)', 3, 4, 2185n],
    ['crc(40,28,0x1539)', 5, 4, 13_913n],
    ['crc(64,48,0x1021)', 4, 6, 3_517_657n],
    ['crc(112,88,0x1FFF409)', 6, 7, 1_271_367_726n],
  ])('gives %s its known values', (expression, minimumDistance, coveringRadius, leaderCount) => {
    expect(analyze(constructFamily(expression))).toMatchObject({
      minimumDistance,
      coveringRadius,
      leaderCount,
    });
  });
});

describe('hsiao', () => {
  it.each([
    [4, 1, 6],
    [8, 4, 16],
    [22, 16, 54],
    [39, 32, 103],
    [72, 64, 216],
    [137, 128, 481],
    [40, 20, 80],
  ])('(%i,%i) has distinct odd columns, %i ones and balanced rows', (n, k, ones) => {
    const code = constructFamily(`hsiao(${n},${k})`);
    const weight = (bits: string) => bits.replaceAll('0', '').length;
    const rows = code.parityCheckMatrix;
    const columns = [...rows[0]].map((_, index) => rows.map((row) => row[index]).join(''));
    expect(new Set(columns).size).toBe(n);
    expect(columns.filter((column) => weight(column) % 2 === 0)).toEqual([]);
    expect(weight(rows.join(''))).toBe(ones);
    expect(Math.max(...rows.map(weight)) - Math.min(...rows.map(weight))).toBeLessThanOrEqual(1);
    expect(code.messagePositions).toEqual([...Array(k).keys()].map((index) => index + 1));
  });
});

it('builds Reed–Muller codes by (u | u + v), and sets codes side by side', () => {
  expect(identityOf(constructFamily('plotkin(RM(2,4),RM(1,4))'))).toBe(
    identityOf(constructFamily('RM(2,5)')),
  );
  expect(
    constructFamily('direct-sum(repetition(2),parity(2),repetition(1))').generatorMatrix,
  ).toEqual(['11000', '00110', '00001']);
});
