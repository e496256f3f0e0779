// Draws a scene's objects, one to a row, with the names that point at them from the left.
function drawObjects(scene) {
  const holder = (node, arrow, lost) =>
    box(
      ["holder", arrow.style, lost ? "lost" : scene.isFresh(node, "holders", arrow) && "changed"],
      html("span", {}, arrow.end + timesOf(arrow.times)),
    );

  function holders(node, alive) {
    const now = alive ? node.holders : [];
    const lost = (scene.before.get(node.key)?.holders ?? []).filter((old) => !now.some(({ end }) => end === old.end));
    return box("holders", now.map((arrow) => holder(node, arrow)), lost.map((arrow) => holder(node, arrow, true)));
  }

  function title(node) {
    const resized = scene.shapes.has(node.key) && scene.changed(node, "members");
    const members = resized ? html("span", { class: "changed" }, ` ×${figure(scene.before.get(node.key).members)}→${figure(node.members)}`) : timesOf(node.members);
    return box("title", html("b", {}, node.label), " ", node.type, members);
  }

  function count(node) {
    const changed = scene.changed(node, "count");
    return box(
      ["count", changed && "changed"],
      html("span", {}, changed && formerly(scene.before.get(node.key).count), html("b", {}, node.count)),
      html("small", {}, node.count === "1" ? "ref" : "refs"),
    );
  }

  const whereabouts = (node) => scene.film.addresses && node.address && box("address", `@${node.address}`);

  function chips(node) {
    const old = scene.before.get(node.key);
    return box(
      "chips",
      node.outside && box(["chip", "outside", node.outside === "0" && "none"], `from outside: ${node.outside}`),
      node.place && box(["chip", node.place === "unreachable" && "none", scene.changed(node, "place") && "changed"], node.place),
      node.marks.map((mark) => box(["chip", old && !old.marks.includes(mark) && "changed"], mark)),
      scene.formerOwner(node) && box("chip", `in the block of ${scene.formerOwner(node).label}`),
      whereabouts(node),
    );
  }

  function living(node) {
    const contents = saysMore(node) && box(["contents", scene.changed(node, "contents") && "changed"], node.contents);
    return box(
      ["object", node.members > 1 && "many", scene.isNew(node) && "changed", scene.read.has(node.key) && "read"],
      count(node),
      box("body", title(node), chips(node), contents),
    );
  }

  function fate(node) {
    const kept = scene.keptOf(node.key);
    if (scene.heirOf(node)) return `freed, reused for ${scene.heirOf(node).label}`;
    if (kept > 0) return `freed, ${kept < node.members ? figure(kept) : ""} in a free list`;
    return scene.before.has(node.key) && scene.freeLists().length > 0 ? "freed, in no free list" : "freed";
  }

  function freed(node) {
    return box(
      ["object", "freed", scene.before.has(node.key) && "just-now", scene.read.has(node.key) && "read"],
      box("count", html("b", {}, "✕")),
      box("body", title(node), box("chips", box("chip", fate(node)), whereabouts(node))),
    );
  }

  const nodes = scene.drawnRows();
  if (nodes.length === 0) return box("nothing", scene.rows.size === 0 ? "The scenario has made no objects." : "All its objects have been freed.");
  const boxes = nodes.map((node) => (scene.shapes.has(node.key) ? living(node) : freed(node)));
  const drawing = box("objects", nodes.flatMap((node, row) => [holders(node, scene.shapes.has(node.key)), boxes[row]]));
  drawLinks(scene, drawing, nodes, boxes);
  return drawing;
}
