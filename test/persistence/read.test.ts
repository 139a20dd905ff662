import { expect, it } from 'vitest';
import { Refusal } from '../../engine/index.ts';
import { isPersistenceFile } from '../../engine/subject/persistence/header.ts';
import { run } from './support.ts';

const bars = (source, options = {}) =>
  run(source, options).summands.map(({ degrees, relations }) =>
    [degrees, relations.map(({ degree }) => degree)].join(' > '),
  );

const triangle = '2 3 3\n1 0 ; 0 1 2\n0 1 ; 0 1 2\n0 0 ; 1 2\n0 0 ; 0 2\n0 0 ; 0 1\n';
const hook = 'scc2020\n2\n1 1 0\n2 3 ; 0\n0 1 ;\n';

it.each([
  ['CRLF', hook.replaceAll('\n', '\r\n')],
  ['CR', hook.replaceAll('\n', '\r')],
  ['a byte-order mark', `\ufeff${hook}`],
  ['comments and blank lines', `# data\n\n${hook.replaceAll('\n', ' # note\n\n')}`],
  ['tabs and tight semicolons', hook.replaceAll(' ; ', ';').replaceAll(' ', '\t')],
  ['no closing 0, semicolon or line end', 'scc2020\n2\n1 1\n2 3 ; 0\n0 1'],
])('reads a file with %s', (_, source) => expect(bars(source)).toEqual(['0,1 > 2,3']));

it('reads both forms of firep', () => {
  for (const header of ['firep\nscale\ndensity\n', '--xlabel scale\n--datatype firep\n--ylabel density\n']) {
    expect(bars(header + triangle)).toEqual(['0,0 > 0,1,1,0']);
    expect(run(header + triangle)).toMatchObject({ labels: ['scale', 'density'], homology: 1 });
  }
});

it('reads reversed parameters', () => {
  expect(bars('--datatype firep\n--yreverse\n1 1 0\n1 2 ; 0\n0 5 ;')).toEqual(['0,5 > 1,2']);
  expect(bars('scc2020\n2\n--reverse 2\n1 1 0\n1 2 ; 0\n0 5 ;')).toEqual(['0,5 > 1,2']);
});

it.each([
  ['[-]density\nscale', '1 1', [0], ['density', 'scale']],
  ['[+] density\n[ - ] scale # 2', '3 -1', [1], ['density', 'scale # 2']],
  ['[-]\n[-]', '1 -1', [0, 1], ['', '']],
  ['[km] density\nscale [-]', '3 1', undefined, ['density', 'scale [-]']],
])('reads the directions in the labels %j', (labels, death, reversed, names) => {
  const source = `firep\n${labels}\n1 1 0\n${death} ; 0\n2 0 ;`;
  expect(bars(source)).toEqual([`2,0 > ${death.replace(' ', ',')}`]);
  expect([run(source).reversed, run(source).labels]).toEqual([reversed, names]);
});

it("passes over RIVET's other flags, before and after the data type", () => {
  const flags = [
    '-H 1',
    '-x 0',
    '-V 3',
    '-f R0',
    '-b',
    '-k',
    '--bounds',
    '--numthreads 2',
    '--maxdist inf',
    '--bifil degree',
  ];
  for (const flag of flags) {
    const source = `${flag}\n--datatype firep\n${flag}\n${triangle.replace('2 3 3', '2, 3, 3')}`;
    expect(bars(source)).toEqual(['0,0 > 0,1,1,0']);
    expect(run(source).notes.join()).not.toMatch(/round/);
  }
  expect(run(`-y 10\n--datatype firep\n${triangle}`).notes.join()).toMatch(/exactly as written/);
  expect(run('--datatype firep\n--function balldensity[]\n0 0 0').reversed).toEqual([0]);
});

it('leaves scripts to the language', () => {
  for (const source of ['', '-- scc2020\nR = QQ[x]', 'firep = 3', '--datatype of x\nQQ[x]']) {
    expect(isPersistenceFile(source)).toBe(false);
  }
});

it('compares grades exactly and keeps their spelling', () => {
  const bar = (birth, death) => bars(`scc2020\n1\n1 1 0\n${death} ; 0\n${birth} ;`);
  expect(bar('0.33333333333333333333', '1/3')).toEqual(['0.33333333333333333333 > 1/3']);
  expect(bar('9007199254740992', '9007199254740993')).toEqual(['9007199254740992 > 9007199254740993']);
  expect(bar('-1e-400', '+1E-400')).toEqual(['-1e-400 > +1E-400']);
  expect(bar('1e400', '2e400')).toEqual(['1e400 > 2e400']);
  for (const half of ['0.50', '.5', '5e-1', '2/4']) expect(bar('1/2', half)).toEqual([]);
  expect(bar('-0', '0.0')).toEqual([]);
  expect(() => bar('1/3', '0.33333333333333333333')).toThrow(/below its generator/);
});

it('reads coefficients in the chosen field', () => {
  const source = 'scc2020\n1\n1 1 0\n2 ; 0:3/2\n0 ;';
  expect(bars(source, { field: 'QQ' })).toEqual(['0 > 2']);
  expect(bars(source, { field: 'ZZ/3' })).toEqual(['0 > ']);
  expect(() => run(source)).toThrow(/"3\/2" is not an element of ZZ\/2/);
});

it.each([
  ['too few lines', hook.replace('1 1 0', '1 2 0'), {}, 3, 1, /is 2, but these sizes call for 3/],
  ['too many lines', `${hook}0 0 ;`, {}, 3, 1, /is 3, but these sizes call for 2/],
  ['a huge count', hook.replace('1 1 0', '1 999999999 0'), {}, 3, 1, /call for 1000000000/],
  ['a count that moves a relation', 'scc2020\n2\n1 2 0\n2 3 ; 0\n2 3 ; 0\n0 1 ;', {}, 5, 7, /Check the sizes/],
  ['an index out of range', hook.replace('; 0', '; 0 1'), {}, 4, 9, /out of range/],
  ['a negative index', hook.replace('; 0', '; -1'), {}, 4, 7, /Expected an index/],
  [
    'a relation below a generator',
    hook.replace('2 3', '2 0'),
    {},
    4,
    7,
    /below its generator 0 at \(0, 1\), on line 5/,
  ],
  ['a decimal comma', hook.replace('2 3', '2 3,5'), {}, 4, 3, /finite grade/],
  ['an infinite grade', hook.replace('2 3', 'inf 3'), {}, 4, 1, /finite grade/],
  ['a missing coordinate', hook.replace('2 3', '2'), {}, 4, 3, /number of coordinates/],
  ['a cell with two grades', hook.replace('2 3', '2 3 3 2'), {}, 4, 5, /several grades/],
  ['two modules', hook + hook, {}, 6, 1, /second module/],
  ['no sizes', 'scc2020\n2\n', {}, 2, 1, /ends where the sizes/],
  ['a point cloud', '--datatype points\n0 0', {}, 1, 12, /only firep/],
  ['a point cloud in the older form', 'points\n2\n1\nno function\n0 0', {}, 1, 1, /only firep/],
  ['an unknown direction', 'firep\n[x] a\nb\n0 0 0', {}, 2, 1, /Expected \[-\] or \[\+\]/],
  ['an open bracket', 'firep\na\n[- b\n0 0 0', {}, 3, 1, /before the label/],
  ['an unknown short flag', '--datatype firep\n-z\n0 0 0', {}, 2, 1, /no flag "-z"/],
  ['an unknown flag', '--datatype firep\n--zreverse\n0 0 0', {}, 2, 1, /no flag/],
  [
    'a complex without signs',
    `firep\nx\ny\n${triangle}`,
    { field: 'QQ' },
    5,
    1,
    /not a chain complex over QQ.*no signs/,
  ],
  ['homology that is not there', hook, { homology: 2 }, 3, 1, /degrees 0 to 1, not in degree 2/],
  ['homology without grades', `scc2020\n2\n${triangle}`, { homology: 0 }, 3, 1, /grades of the last block/],
])('refuses %s with its place', (_, source, options, line, column, message) => {
  expect(() => run(source, options)).toThrow(Refusal);
  expect(() => run(source, options)).toThrow(
    expect.objectContaining({
      message: expect.stringMatching(message),
      place: expect.objectContaining({ line, column }),
    }),
  );
});
