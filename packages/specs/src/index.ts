export { specs } from './plugin.js';

export { booleanSpec } from './boolean.js';
export { dateSpec } from './date.js';
export { datetimeSpec } from './datetime.js';
export { durationSpec } from './duration.js';
export { enumSpec } from './enum.js';
export { ipaddressSpec } from './ipaddress.js';
export { jsonSpec } from './json.js';
export { literalSpec } from './literal.js';
export { bigintSpec, floatSpec, intSpec } from './numbers.js';
export { pathSpec } from './path.js';
export { rangeSpec } from './range.js';
export { Range } from './range-class.js';
export { regexSpec } from './regex.js';
export { schemaSpec } from './schema.js';
export { sizeSpec } from './size.js';
export { urlSpec } from './url.js';

export type { Bounds } from './bounds.js';
export type { JsonValue } from './exact-json.js';
export type { IpAddress, IpAddressOptions } from './ipaddress.js';
export type { PathOptions } from './path.js';
export type { EnumRule, SchemaRule, SpecTypes } from './plugin.js';
export type { RegexOptions } from './regex.js';
export type { SchemaOptions, StandardSchema } from './schema.js';
export type { NamedSpec, ValueSpec } from './shapes.js';
export type { UrlOptions } from './url.js';
