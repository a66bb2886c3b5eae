import type { ResolvedValue } from '@spargear/core';

/** What a variable or a file has for one argument. Without a value, it only keeps lower sources from giving one. */
export interface Setting extends ResolvedValue {
  /** To be printed if the setting is used. */
  readonly warning?: string | undefined;
}
