export interface NewEntry {
  ttlMs: number;
  /** Names under which `find` lists the key, for at least `tagTtlMs`. */
  tags?: readonly string[];
  tagTtlMs?: number;
}

/**
 * Where sessions live. Each method is atomic and rejects when the store cannot be reached. No method
 * overwrites blindly, so a late write cannot bring back what a logout removed.
 */
export interface SessionStore {
  /** With `ttlMs`, an entry that exists then lives that long from now. */
  get(key: string, ttlMs?: number): Promise<string | undefined>;
  /** Writes only if the key is absent, and tells whether it did. */
  add(key: string, value: string, entry: NewEntry): Promise<boolean>;
  /** Writes only if the value is still `expected`, and tells whether it did. The expiry stays. */
  replace(key: string, expected: string, value: string): Promise<boolean>;
  /** Returns what it removed. With `expected`, it removes no other value. */
  remove(key: string, expected?: string): Promise<string | undefined>;
  /** The keys added with this tag. Some may be gone by now. */
  find(tag: string): Promise<string[]>;
}
