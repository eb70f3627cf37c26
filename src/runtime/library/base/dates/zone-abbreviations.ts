// Intl knows a zone's abbreviation only in the locales that use it, so it is worked out from the long name.

/** Standard and summer time, by the long name without its "Standard Time" or the like. */
const ABBREVIATIONS: Readonly<Record<string, string | undefined>> = {
  Alaska: 'AKST AKDT',
  Atlantic: 'AST ADT',
  'Australian Central': 'ACST ACDT',
  'Australian Eastern': 'AEST AEDT',
  'Australian Western': 'AWST AWDT',
  British: 'GMT BST',
  Central: 'CST CDT',
  'Central Africa': 'CAT CAST',
  'Central European': 'CET CEST',
  'Central Indonesia': 'WITA',
  Chamorro: 'ChST',
  China: 'CST CDT',
  'Coordinated Universal': 'UTC',
  Cuba: 'CST CDT',
  'East Africa': 'EAT',
  Eastern: 'EST EDT',
  'Eastern European': 'EET EEST',
  'Eastern Indonesia': 'WIT',
  'Greenwich Mean': 'GMT BST',
  'Hawaii-Aleutian': 'HST HDT',
  'Hong Kong': 'HKT HKST',
  India: 'IST',
  Irish: 'GMT IST',
  Israel: 'IST IDT',
  Japan: 'JST JDT',
  Korean: 'KST KDT',
  'Mexican Pacific': 'MST MDT',
  Moscow: 'MSK MSD',
  Mountain: 'MST MDT',
  'New Zealand': 'NZST NZDT',
  Newfoundland: 'NST NDT',
  Pacific: 'PST PDT',
  Pakistan: 'PKT PKST',
  Philippine: 'PST PDT',
  Samoa: 'SST',
  'South Africa': 'SAST',
  Taipei: 'CST CDT',
  Taiwan: 'CST CDT',
  'West Africa': 'WAT',
  'Western European': 'WET WEST',
  'Western Indonesia': 'WIB',
  Yukon: 'MST',
};

export function abbreviationOf(longName: string, isDst: boolean): string | undefined {
  const pair = ABBREVIATIONS[longName.replace(/( Standard| Daylight| Summer)? Time$/, '')]?.split(' ');
  return pair?.[Number(isDst)] ?? pair?.[0];
}

/** `+0530`. */
export function offsetText(offset: number): string {
  const minutes = Math.floor(Math.abs(offset) / 60);
  return (offset < 0 ? '-' : '+') + String(Math.floor(minutes / 60) * 100 + (minutes % 60)).padStart(4, '0');
}

/** What the time zone database calls a time that has no name. */
export function numericAbbreviation(offset: number): string {
  return offset % 60 === 0 ? offsetText(offset).replace(/00$/, '') : 'LMT';
}
