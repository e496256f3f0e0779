// A global object goes by its value, which need not be said twice.
const saysMore = (node) => node.contents !== "" && !(node.count === "∞" && node.label.startsWith(node.contents));

const runText = (run) => (run.label || "others") + timesOf(run.length) + (run.scattered ? ", scattered" : "");

// A film holds only what each step changed. A scene is the whole picture, with the one before it.
class Scene {
  constructor(film, frame, previous) {
    this.film = film;
    this.step = frame.step;
    this.row = frame.row;
    this.caption = frame.caption;
    // Pictures from within a step are numbered from 1. The one after the step has no number.
    this.picture = frame.within ? (previous?.picture ?? 0) + 1 : undefined;
    this.read = new Set(frame.read);
    const continued = frame.cut ? undefined : previous;
    this.before = continued?.shapes ?? new Map();
    // What a runtime has when it starts is no change.
    this.opening = !continued;
    this.shapes = new Map(this.before);
    for (const key of frame.drop) this.shapes.delete(key);
    for (const shape of frame.set) this.shapes.set(shape.key, shape);

    // Every object so far, the freed ones too.
    this.rows = new Map(continued?.rows);
    for (const node of this.all("Node")) this.rows.set(node.key, node);
  }

  static allOf(film) {
    let previous;
    return film.frames.map((frame) => (previous = new Scene(film, frame, previous)));
  }

  all(kind) {
    return [...this.shapes.values()].filter((shape) => shape.kind === kind);
  }

  // A freed object keeps its row, so that nothing moves, until such rows would push others out of view.
  drawnRows() {
    const MOST_ROWS = 6;
    const nodes = [...this.rows.values()];
    const isInPlay = (node) => [this.shapes, this.before, this.read].some((each) => each.has(node.key));
    const isOfNote = (heir) => heir && (this.isNew(heir) || this.read.has(heir.key));
    return nodes.length <= MOST_ROWS ? nodes : nodes.filter((node) => isInPlay(node) || isOfNote(this.heirOf(node)));
  }

  isNew(shape) {
    return !this.before.has(shape.key) && (shape.kind === "Node" || !this.opening);
  }

  changed(shape, ...fields) {
    const old = this.before.get(shape.key);
    return Boolean(old) && fields.some((field) => JSON.stringify(old[field]) !== JSON.stringify(shape[field]));
  }

  differs(shape) {
    return this.isNew(shape) || this.changed(shape, ...Object.keys(shape).filter((field) => field !== "title" && field !== "upTo"));
  }

  // Whether an arrow among a node's holders or links is new in this scene.
  isFresh(node, side, arrow) {
    return !this.before.get(node.key)?.[side].some((old) => JSON.stringify(old) === JSON.stringify(arrow));
  }

  // The freed object whose block a node has, in a scenario about addresses.
  formerOwner(node) {
    const hadIt = (old) => !this.shapes.has(old.key) && old.address === node.address;
    return this.film.addresses && node.address && [...this.rows.values()].findLast(hadIt);
  }

  // The living object that has a freed one's block.
  heirOf(freed) {
    return this.all("Node").find((node) => this.formerOwner(node) === freed);
  }

  // The nodes that this step freed, in whole or in part.
  losses() {
    return [...this.before.values()]
      .filter((old) => old.kind === "Node")
      .map((old) => ({ node: old, lost: old.members - (this.shapes.get(old.key)?.members ?? 0) }))
      .filter(({ lost }) => lost > 0);
  }

  // How many of a node's former blocks lie in free lists.
  keptOf(key) {
    const runs = this.all("KeptList").flatMap((list) => list.runs);
    return runs.reduce((sum, run) => sum + (run.node === key ? run.length : 0), 0);
  }

  // The free lists, with a sweep's many lists as one if they have the same length, and had before.
  freeLists() {
    const lists = this.all("KeptList");
    if (lists.length <= 4) return lists;
    const folded = [];
    const lengths = (list) => [list.length, list.limit, this.before.get(list.key)?.length].join();
    for (const list of lists) {
      const last = folded.at(-1);
      const continues = last?.size >= 0 && list.size === last.upTo + 1;
      if (continues && lengths(last) === lengths(list)) {
        Object.assign(last, { upTo: list.size, title: `tuples of ${last.size} to ${list.size}, each` });
        if (this.read.has(list.key)) this.read.add(last.key);
      } else folded.push({ ...list, upTo: list.size });
    }
    return folded;
  }
}
