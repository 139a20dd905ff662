import { describe, expect, test } from 'vitest';
import { decodeInput } from '../../engine/language/decode.ts';
import { parseLimit } from '../../engine/support/limits.ts';
import { integerVariables, withField, withIntegers } from '../../engine/language/rewrite.ts';
import { checkSyntax, parseScript } from '../../engine/language/syntax/script.ts';

function bracketed(text) {
  const { source, statements } = parseScript(text);
  const show = (node) => {
    if (node.kind === 'binary') return `<${show(node.left)}${node.operator}${show(node.right)}>`;
    if (node.kind === 'prefix') return `<${node.operator} ${show(node.operand)}>`;
    if (node.items) return `${node.kind}${node.items.map(show)}${source.text[node.end - 1]}`;
    return source.text.slice(node.start, node.end);
  };
  return statements.map(show).join('; ');
}

describe('precedence', () => {
  test.each([
    ['ZZ/7[x,y]/(f)', '<<<ZZ/7> [x,y]>/(f)>'],
    ['coker vars R', '<coker <vars R>>'],
    ['image C.dd_4', '<image <<C.dd>_4>>'],
    ['OO_X(1,1)', '<<OO_X> (1,1)>'],
    ['Ext^i(M,N)', '<<Ext^i> (M,N)>'],
    ['R^{1000:-2}', '<R^{<1000:<- 2>>}>'],
    ['x_0..x_n+1', '<<x_0>..<<x_n>+1>>'],
    ['-2^2', '<- <2^2>>'],
    ['2^3^2', '<<2^3>^2>'],
    ['2^-1*3', '<<2^<- 1>>*3>'],
    ['1/2*x', '<<1/2>*x>'],
    ['6z^3', '<6 <z^3>>'],
    ['GF 4[x]', '<<GF 4> [x]>'],
    ['coker A ++ B ** C * D', '<<coker A>++<B**<C*D>>>'],
    ['A | B || C | D', '<<A|B>||<C|D>>'],
    ['elapsedTime a = b = 1', '<elapsedTime <a=<b=1>>>'],
    ["f' = x +\n y\n- z", "<f'=<x+y>>; <- z>"],
    ['(x\n+ y); z\nend\n@"', '(<x+y>); z'],
  ])('%s', (text, tree) => expect(bracketed(text)).toBe(tree));
});

describe('decoding', () => {
  const text = '-- Möbius – “x”\nR = QQ[x]';
  const little = Buffer.from(text, 'utf16le');
  const big = Buffer.from(little).swap16();
  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE', Buffer.concat([Buffer.of(0xff, 0xfe), little])],
    ['UTF-16BE', Buffer.concat([Buffer.of(0xfe, 0xff), big])],
    ['UTF-16LE without a mark', little],
    ['UTF-16BE without a mark', big],
    ['Windows-1252', Buffer.from('-- M\xf6bius \x96 \x93x\x94\nR = QQ[x]', 'latin1')],
  ])('%s', (_, bytes) => expect(decodeInput(bytes)).toBe(text));
});

describe('faults of syntax', () => {
  test.each([
    ['R = QQ[x]\nmatrix{{x},{x}', 2, 7, /brace \{ is never closed/],
    ['f(x]', 1, 4, /Expected \) to close/],
    ['x)', 1, 2, /closes nothing/],
    ['x²¹ + ﬁ + 0.5', 1, 11, /Decimal/],
    ['a\r\nb\rc $', 3, 3, /character \$/],
    ['x +', 1, 3, /ends in the middle/],
    ['-* open', 1, 1, /comment is never closed/],
    ['xⁿ', 1, 2, /character ⁿ/],
    ['½', 1, 1, /character ½/],
    [`${'('.repeat(9999)}x`, 1, 201, /--limit nesting=/],
    ['R.<x,y> = QQ[]', 1, 3, /Sage.*QQ\[x,y\]/],
    ['R<x,y> := PolynomialRing(Rationals(), 2);', 1, 4, /Magma/],
    ['ring r = 0,(x,y),dp;', 1, 11, /Singular/],
    ['# a note, in words', 1, 9, /comment with --/],
    ['// a note', 1, 1, /comment with --/],
  ])('%#', (text, line, column, message) => {
    expect(checkSyntax(text)).toMatchObject({ place: { line, column }, message: expect.stringMatching(message) });
  });

  test('long sums and lists are no nesting', () => {
    expect(checkSyntax(`{${Array(30_000).fill('(x)').join('+')}, ${Array(30_000).fill('1')}}`)).toBeUndefined();
  });

  test('a raised limit on nesting still ends in a refusal', () => {
    expect(checkSyntax('('.repeat(200_000), { nesting: 1e9 })!.message).toMatch(/too deeply/);
  });

  test('limits are read by name', () => {
    expect(parseLimit('frobenius=1e9')).toEqual({ frobenius: 1e9 });
    expect(() => parseLimit('constructor=1')).toThrow(/no limit named/);
    expect(() => parseLimit('size')).toThrow(/positive number/);
  });
});

describe('rewriting', () => {
  test.each([
    ['R = QQ[x] -- QQ', 'ZZ/5', 'R = ZZ/5[x] -- QQ'],
    ['f = x³; k = ZZ/p', 'GF(7,2) -- note', 'f = x³; k = GF(7,2)'],
    ['GF(7, 2)[x]; GF 4[x]', 'QQ', 'QQ[x]; QQ[x]'],
    ['Grassmannian(1,3,CoefficientRing=>ZZ/3)', 'ZZ/5', 'Grassmannian(1,3,CoefficientRing=>ZZ/5)'],
    ['toField(QQ[i]/(i^2+1))', 'ZZ/7', 'toField(ZZ/7[i]/(i^2+1))'],
    ['GF(ZZ/2[t]/(t^2+t+1))', 'QQ', 'toField(QQ[t]/(t^2+t+1))'],
    ['char QQ', 'ZZ/5', 'char (ZZ/5)'],
  ])('%s over %s', (text, field, rewritten) => expect(withField(text, field)).toBe(rewritten));

  test('integers', () => {
    const text = 'p = 7; d = -1 -- ²\nq = p^2\np = 3';
    expect(integerVariables(text)).toEqual([
      { name: 'p', value: 7 },
      { name: 'd', value: -1 },
    ]);
    expect(withIntegers(text, { d: 2, p: 101 })).toBe('p = 101; d = 2 -- ²\nq = p^2\np = 3');
    expect(() => withIntegers(text, { q: 2 })).toThrow(/no integer to q/);
  });
});
