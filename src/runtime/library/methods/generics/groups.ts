// The group generics, and the arguments on which built-in functions dispatch.
const words = (text: string): string[] => text.split(' ');

export const GROUP_MEMBERS: ReadonlyMap<string, readonly string[]> = new Map([
  ['Arith', words('+ - * ^ %% %/% /')],
  ['Compare', words('== > < != <= >=')],
  ['Logic', words('& |')],
  ['Ops', words('Arith Compare Logic')],
  [
    'Math',
    words(
      'abs sign sqrt ceiling floor trunc cummax cummin cumprod cumsum exp expm1 log log10 log2 log1p cos ' +
        'cosh sin sinh tan tanh acos acosh asin asinh atan atanh cospi sinpi tanpi gamma lgamma digamma trigamma',
    ),
  ],
  ['Math2', words('round signif')],
  ['Summary', words('max min range prod sum any all')],
  ['Complex', words('Arg Conj Im Mod Re')],
]);

const FORMALS: ReadonlyMap<string, string> = new Map([
  ['Ops', 'e1 e2'],
  ['Math', 'x'],
  ['Math2', 'x digits'],
  ['Summary', 'x ... na.rm'],
  ['Complex', 'z'],
  ['[', 'x i j ... drop'],
  ['[[', 'x i j ...'],
  ['[<-', 'x i j ... value'],
  ['[[<-', 'x i j ... value'],
  ['$', 'x name'],
  ['$<-', 'x name value'],
  ['%*%', 'x y'],
  ['show', 'object'],
  ['initialize', '.Object ...'],
  ['coerce', 'from to'],
  ['cbind2', 'x y ...'],
  ['rbind2', 'x y ...'],
]);

/** A function's name, then its group's, and so on outwards. */
export function withGroups(name: string): string[] {
  for (const [group, members] of GROUP_MEMBERS)
    if (members.includes(name)) return [name, ...withGroups(group)];
  return [name];
}

/** The formals that a primitive, a group or one of this package's generics has as a generic. */
export function builtInFormals(name: string): string[] {
  const declared = withGroups(name).flatMap((each) => FORMALS.get(each) ?? []);
  return words(declared.at(0) ?? (name.endsWith('<-') ? 'x value' : 'x ...'));
}
