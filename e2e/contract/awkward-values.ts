import type { Stock } from './serve-stock.ts'

const TEXTS = ['', '  padded ', 'one\ntwo', 'one\r\ntwo\r', 'e\u0301 \u{1F35E} \u2028 "q" \\ <b>&amp;', 'null', '007']
const MOMENTS = ['2026-03-08 07:00:00.123456', '2026-11-01 06:30:00', '1883-01-01 00:00:00.000001', 'infinity']
const DOCUMENTS = [
  '{"week": [8, null, 6], "none": null, "empty": {}, "list": []}',
  '{"b":1.0,  "a":9007199254740993, "camelCase": 1e2}',
  '[[1, 2], [], [{"q": true}]]',
  '"text"',
  'null',
]

/** For each column of exhibits and samples, values that a round trip is likely to alter, as PostgreSQL reads them. */
export const AWKWARD_VALUES: Record<string, string[]> = {
  string_value: TEXTS,
  text_value: TEXTS,
  citext_value: TEXTS,
  integer_value: ['0', '-2147483648'],
  bigint_value: ['9007199254740993', '-9223372036854775807', '7'],
  float_value: ['0.30000000000000004', '1e-320', '1e+300', '-0', 'NaN', 'Infinity'],
  decimal_value: ['12345678901234567890.123456789012345678', '1.500', '0.0000001', 'NaN'],
  money_value: ['-92233720368547758.07', '0.10'],
  boolean_value: ['true', 'false'],
  date_value: ['2026-03-08', '0001-01-01', '1582-10-10', '1583-01-01', '10000-01-01', 'infinity'],
  datetime_value: MOMENTS,
  timestamp_value: MOMENTS,
  timestamptz_value: MOMENTS,
  time_value: ['14:30:15.123456', '00:00:00', '04:59:59'],
  interval_value: ['1 year 2 mons 3 days 04:05:06.789012', '-36:00:00'],
  daterange_value: ['[2026-01-01,2026-02-01)', '[2026-01-01,)', 'empty'],
  numrange_value: ['[1.50,2.5]'],
  tsrange_value: ['["2026-01-01 00:00:00.123456","2026-01-02 00:00:00")'],
  tstzrange_value: ['["2026-01-01 00:00:00.123456+00","2026-01-02 00:00:00+00")'],
  int4range_value: ['[1,10)', 'empty'],
  int8range_value: ['[1,9007199254740993)'],
  // Rails cannot render bytes that are not UTF-8 as JSON.
  binary_value: ['\\x000a0d5c7f', '\\x'],
  bit_value: ['00001010'],
  bit_varying_value: ['0010', ''],
  json_value: DOCUMENTS,
  jsonb_value: DOCUMENTS,
  hstore_value: ['"a"=>NULL, "camelCase"=>"1", "b c"=>""', ''],
  xml_value: ['<a  b="1">\n<c/></a>'],
  tsvector_value: ["'loaf':1A 'rye':2"],
  ltree_value: ['top.middle.leaf', ''],
  uuid_value: ['00000000-0000-0000-0000-000000000000'],
  enum_value: ['cross'],
  oid_value: ['4294967295'],
  inet_value: ['192.0.2.5/24', '2001:db8::1'],
  cidr_value: ['192.0.2.0/24'],
  macaddr_value: ['08:00:2b:01:02:03'],
  point_value: ['(1.5,-0.1)'],
  line_value: ['{1,-1,0}'],
  lseg_value: ['[(0,0),(1,1.5)]'],
  box_value: ['(2,2),(0,0)'],
  path_value: ['[(0,0),(1,1),(2,0)]'],
  polygon_value: ['((0,0),(1,1),(2,0))'],
  circle_value: ['<(0,0),2.5>'],
  string_list: ['{a,NULL,""," b ","one\ntwo"}', '{}', '{""}', '{{a,b},{c,d}}'],
  integer_list: ['{8,NULL,6}', '{}'],
  bigint_list: ['{9007199254740993,1}'],
  decimal_list: ['{1.500,NULL}'],
  datetime_list: ['{"2026-03-08 07:00:00.123456"}'],
}

/** Writes an exhibit and two samples straight to the database, and resolves with its id. `pick` chooses each value. */
export async function insertExhibit(
  stock: Stock,
  pick: (values: string[]) => string | null | undefined,
): Promise<number> {
  const columns = `${Object.keys(AWKWARD_VALUES)}, created_at, updated_at`
  const literal = (value: string | null | undefined) => (value == null ? 'NULL' : `$text$${value}$text$`)
  const values = () => `${Object.values(AWKWARD_VALUES).map((each) => literal(pick(each)))}, clock_timestamp(), now()`
  const id = await stock.sql(`
    INSERT INTO exhibits (${columns}) VALUES (${values()});
    INSERT INTO samples (exhibit_id, ${columns}) VALUES (lastval(), ${values()}), (lastval(), ${values()});
    SELECT lastval()`)
  return Number(id)
}
