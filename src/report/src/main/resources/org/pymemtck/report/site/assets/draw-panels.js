// Draws the rest of a scene: free lists, rings, heads, stack references and notes.
function drawPanels(scene) {
  const CELLS = 10;
  const PIPS = 100;
  const OUTSIDE = 2;
  const panel = (heading, rows) => rows.length > 0 && box("panel", box("heading", heading), rows);
  const row = (shape, ...children) => box(["row", scene.read.has(shape.key) && "read"], ...children);

  // A number that changed stands after what it was.
  function value(shape, field) {
    const changed = scene.changed(shape, field);
    const written = (each) => (typeof each[field] === "number" ? figure(each[field]) : each[field]);
    const was = changed && /^[\d,]+$/.test(written(shape)) && formerly(written(scene.before.get(shape.key)));
    return html("b", { class: changed || scene.isNew(shape) ? "changed" : "" }, was, written(shape));
  }

  // A long run of neighbours is one cell with a count.
  function cells(shape, apart) {
    const old = scene.before.get(shape.key)?.runs;
    const lengthOf = (runs, node) => runs.reduce((sum, run) => sum + (run.node === node ? run.length : 0), 0);
    return shape.runs.flatMap((run) => {
      const grew = old ? lengthOf(shape.runs, run.node) > lengthOf(old, run.node) : !scene.opening;
      const cell = (text, many) => box(["cell", many && "many", grew && "changed"], text);
      return apart || run.length === 1
        ? Array.from({ length: run.length }, () => cell(run.length > 1 ? "●" : run.label || "●"))
        : cell(runText(run), true);
    });
  }

  // How near a number is to its limit: a pip for each where they can be counted, or else a bar.
  function gauge(number, limit, was = number) {
    const classes = ["gauge", number > limit && "passed-limit"];
    if (limit <= PIPS) {
      const pips = Array.from({ length: limit }, (unused, index) => box(["pip", index < number && "on", index >= was && index < number && "new"]));
      return box([...classes, "pips"], pips, number > limit && box("beyond", `+${figure(number - limit)}`));
    }
    const filled = html("div", { class: "pip on", style: `width: ${(100 * Math.min(number, limit)) / limit}%` });
    return box(classes, box("track", filled), number > limit && box("beyond", `+${figure(number - limit)}`));
  }

  function cache(shape) {
    const holds = (from, value) => from?.held.some(({ first, last }) => first <= value && value <= last);
    const old = scene.before.get(shape.key);
    const named = (value) => value === shape.first || value === shape.last || shape.held.some(({ first, last }) => first === value && last === value);
    const from = (first, length, draw) => Array.from({ length }, (unused, index) => draw(first + index));
    const outside = (value) => box(["integer", "named", "uncached"], String(value));
    const inside = (value) =>
      box(["integer", named(value) && "named", holds(shape, value) && "held", holds(shape, value) && !holds(old, value) && !scene.opening && "changed"], named(value) && String(value));
    const size = shape.last - shape.first + 1;
    return row(
      shape,
      box("label", html("b", {}, `${figure(size)} cached, from ${shape.first} to ${figure(shape.last)}`), html("span", {}, "filled: cached and in use; dashed: not cached")),
      box("integers", from(shape.first - OUTSIDE, OUTSIDE, outside), from(shape.first, size, inside), from(shape.last + 1, OUTSIDE, outside)),
    );
  }

  function freeList(list) {
    const room = list.limit - list.length;
    const small = list.limit <= CELLS;
    const empty = small
      ? Array.from({ length: room }, () => box(["cell", "empty"]))
      : room > 0 && box(["cell", "empty", "room"], `room for ${figure(room)}`);
    const length = value(list, "length");
    return row(
      list,
      box("label", list.title, html("span", {}, length, list.limit ? ` of ${figure(list.limit)}${room ? "" : ", full"}` : list.size === 0 ? ", none is kept: there is but one" : ", none is kept: too large")),
      !small && gauge(list.length, list.limit, scene.before.get(list.key)?.length),
      list.limit > 0 && box("cells", box("top", "top"), cells(list, small), empty),
    );
  }

  function ring(shape) {
    const pacing = ["count ", value(shape, "count"), ", threshold ", value(shape, "threshold")];
    const collections = [", collections ", value(shape, "collections")];
    const members = cells(shape).flatMap((cell) => [box("both-ways", "⇄"), cell]);
    return row(
      shape,
      box("label", shape.title, shape.threshold >= 0 && html("span", {}, pacing, collections)),
      shape.threshold > 0 && gauge(shape.count, shape.threshold, scene.before.get(shape.key)?.count),
      box(["ring", shape.key.startsWith("unreachable") && "doomed"], box(["cell", "sentinel"], "S"), members),
    );
  }

  const field = (shape, name, classes, text) => box([classes, (scene.changed(shape, name) || scene.isNew(shape)) && "changed"], text);
  const bit = (shape, name, isSet) => field(shape, name, isSet ? "bit set" : "bit", isSet ? "1" : "0");

  const head = (shape) =>
    row(
      shape,
      box(
        "head",
        box("name", shape.title),
        field(shape, "next", "word", shape.next),
        field(shape, "previous", "word", shape.previous),
        bit(shape, "collecting", shape.collecting),
        bit(shape, "finalised", shape.finalised),
      ),
    );

  const word = (shape) =>
    row(
      shape,
      box("label", shape.title, value(shape, "meaning")),
      box(["tagged", shape.closed && "closed"], field(shape, "holds", "word", shape.holds), bit(shape, "tag", shape.tag & 2), bit(shape, "tag", shape.tag & 1)),
    );

  const note = (shape) => row(shape, box("label", shape.title, value(shape, "text")));
  const finding = (shape) => row(shape, box("label", shape.title, html("b", {}, shape.text)));

  const heads = scene.all("HeadWords").map(head);
  const headings = box(["head", "headings"], ["", "next", "previous", "bit 1", "bit 0"].map((text) => box("", text)));
  return box(
    "panels",
    panel("What the step found", scene.all("Finding").map(finding)),
    panel("Small integers: one array", scene.all("Cache").map(cache)),
    panel("Stack references, with their tag bits", scene.all("Word").map(word)),
    panel("Free lists", scene.freeLists().map(freeList)),
    panel("Generations: rings through a sentinel, S", scene.all("Ring").map(ring)),
    panel("Heads: bit 1 is collecting, bit 0 finalised", heads.length ? [headings, ...heads] : []),
    panel("Runtime", scene.all("Note").map(note)),
  );
}
