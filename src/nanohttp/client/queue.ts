// Those who wait for a connection: the highest priority first, and equals in the order in which they came.

interface Level<T> {
  readonly priority: number;
  readonly members: Set<T>;
  /** Kept between turns, since a new iterator would step over every deleted entry again. */
  readonly turns: Iterator<T, undefined>;
  first: T | undefined;
}

export class PriorityQueue<T extends { readonly priority: number }> {
  /** From the highest down. None is empty. */
  private readonly levels: Level<T>[] = [];

  /** Whose turn is next. */
  get first(): T | undefined {
    if (this.levels.length === 0) return undefined;
    const level = this.levels[0];
    return (level.first ??= level.turns.next().value);
  }

  add(member: T): void {
    const { levels } = this;
    const { priority } = member;
    let at = 0;
    while (at < levels.length && levels[at].priority > priority) at++;
    if (levels[at]?.priority !== priority) {
      const members = new Set<T>();
      levels.splice(at, 0, { priority, members, turns: members.values(), first: undefined });
    }
    levels[at].members.add(member);
  }

  delete(member: T): void {
    const at = this.levels.findIndex((level) => level.priority === member.priority);
    const level = this.levels[at];
    if (!level?.members.delete(member)) return;
    if (level.first === member) level.first = undefined;
    if (level.members.size === 0) this.levels.splice(at, 1);
  }
}
