import library from 'ipaddr.js';

export function ipaddr(): typeof library {
  return library;
}
