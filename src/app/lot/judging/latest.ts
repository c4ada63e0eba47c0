export interface Keyed<Value> {
  key: string;
  value: Value;
}

/** The last result of some slow work. It is done once for each key, and never twice at the same time. */
export class Latest<Value> {
  last?: Keyed<Value>;
  private running?: Promise<Keyed<Value>>;

  /** The result for a key. While work for another key is under way, that one's result is given instead. */
  next(key: string, work: () => Promise<Value>): Promise<Keyed<Value>> {
    if (this.last?.key === key) return Promise.resolve(this.last);
    this.running ??= work()
      .then((value) => (this.last = { key, value }))
      .finally(() => (this.running = undefined));
    return this.running;
  }

  async get(key: string, work: () => Promise<Value>): Promise<Value> {
    for (;;) {
      const result = await this.next(key, work);
      if (result.key === key) return result.value;
    }
  }
}
