// The public API of @spargear/specs.
export { specs } from './plugin.js';

export { booleanSpec } from './boolean.js';
export { dateSpec } from './time/date.js';
export { datetimeSpec } from './time/datetime.js';
export { durationSpec } from './time/duration.js';
export { enumSpec } from './enum.js';
export { ipaddressSpec } from './addresses/ipaddress.js';
export { jsonSpec } from './json/json.js';
export { literalSpec } from './json/literal.js';
export { bigintSpec, floatSpec, intSpec } from './numbers/numbers.js';
export { pathSpec } from './addresses/path.js';
export { Range, rangeSpec } from './numbers/range.js';
export { regexSpec } from './regex.js';
export { schemaSpec } from './schema.js';
export { sizeSpec } from './numbers/size.js';
export { urlSpec } from './addresses/url.js';

export type { Bounds } from './numbers/bounds.js';
export type { DatetimeOptions } from './time/datetime.js';
export type { DurationOptions } from './time/duration.js';
export type { EnumOptions } from './enum.js';
export type { JsonValue } from './json/exact.js';
export type { IpAddress, IpAddressOptions } from './addresses/ipaddress.js';
export type { PathOptions } from './addresses/path.js';
export type { EnumRule, SchemaRule, SpecTypes } from './plugin.js';
export type { RegexOptions } from './regex.js';
export type { SchemaOptions, StandardSchema } from './schema.js';
export type { NamedSpec, ValueSpec } from './value-spec.js';
export type { SizeOptions } from './numbers/size.js';
export type { UrlOptions } from './addresses/url.js';
