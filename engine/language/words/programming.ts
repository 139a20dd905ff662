/** The signature and the help of each function on numbers, lists, strings, tables and functions. */
export const programmingWords = {
  VerticalList: ['VerticalList{1, 0}', 'A list, as toExternalString prints it.'],
  print: ['print M', 'Passed over: the value is M, if that can be decomposed.'],
  toList: ['toList(1..n)', 'A sequence as a list.'],
} as const;
