/** Does one thing at a time to each folder, so that no file moves while another request is looking at it. */
export class LotQueue {
  private readonly last = new Map<string, Promise<unknown>>();

  run<Result>(folder: string, work: () => Promise<Result>): Promise<Result> {
    const result = (this.last.get(folder) ?? Promise.resolve()).then(work);
    const ended: Promise<unknown> = result
      .catch(() => undefined)
      .then(() => this.last.get(folder) === ended && this.last.delete(folder));
    this.last.set(folder, ended);
    return result;
  }
}
