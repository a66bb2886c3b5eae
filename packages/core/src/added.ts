// Helper types for adding members to a released interface without breaking the programs that implement it.
/**
 * Members that were added to a released type. The core's objects always have them, so they are read without `?.`, but
 * an object that a program makes by hand, as for a test, may leave them out. The second half makes that possible: the
 * compiler adds no `undefined` to an optional member whose type may be `void`.
 */
export type Added<Members> = Partial<Members> & {
  [Key in keyof Partial<Members>]: NonNullable<unknown> | null | (Members[Key] & undefined) | (Members & void);
};

/** An object as the core makes it: its `Added` members are required, and have their plain types. */
export type WithAdded<Released> = {
  [Key in keyof Released]-?: object extends Pick<Released, Key> ? Exclude<Released[Key], void> : Released[Key];
};
