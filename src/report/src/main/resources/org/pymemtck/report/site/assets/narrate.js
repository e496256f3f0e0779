// Puts a scene into words: what its step changed, and all that its picture shows.
const narrate = (() => {
  const list = new Intl.ListFormat("en-GB");
  const named = (node) => `${node.label} (${node.type}${timesOf(node.members)})`;
  const arrows = (all, name) => list.format(all.map((arrow) => name(arrow.end) + timesOf(arrow.times) + (arrow.style === "uncounted" ? " (uncounted)" : "")));
  const runs = (shape) => (shape.length ? `: ${shape.runs.map(runText).join(", ")}` : "");
  const tag = (word) => word.tag.toString(2).padStart(2, "0");
  const sentence = (...parts) => `${parts.filter(Boolean).join("; ")}.`;

  const wholes = {
    Node: (node, scene) =>
      sentence(
        `${named(node)} has count ${node.count}`,
        saysMore(node) && node.contents,
        node.place,
        ...node.marks,
        node.outside && `references from outside: ${node.outside}`,
        scene.film.addresses && node.address && `lies at ${node.address}`,
        node.holders.length && `held by ${arrows(node.holders, (name) => name)}`,
        node.links.length && `refers to ${arrows(node.links, (key) => scene.shapes.get(key).label)}`,
      ),
    KeptList: (kept) => `The free list for ${kept.title} holds ${figure(kept.length)} of ${figure(kept.limit)}${runs(kept)}.`,
    Ring: (ring) =>
      sentence(
        `The ring "${ring.title}" has ${counted(ring.length, "object")}${runs(ring)}`,
        ring.threshold >= 0 && `count ${figure(ring.count)}, threshold ${figure(ring.threshold)}, ${counted(ring.collections, "collection")} so far`,
      ),
    HeadWords: (head) =>
      sentence(`The head of ${head.title} has next ${head.next} and previous ${head.previous}`, head.collecting && "collecting bit set", head.finalised && "finalised bit set"),
    Word: (word) => `${word.title} holds ${word.holds.replace("→", "the address of")} with tag ${tag(word)}: ${word.meaning}.`,
    Note: (note) => `${note.title}: ${note.text}.`,
    Finding: (finding) => `${finding.title}: ${finding.text}.`,
    Cache: (cache) =>
      sentence(
        `The cache has the ${figure(cache.last - cache.first + 1)} integers from ${cache.first} to ${figure(cache.last)}`,
        `names hold ${list.format(cache.held.map(({ first, last }) => (first === last ? `${first}` : `${first} to ${last}`))) || "none of them"}`,
      ),
  };

  function nodeChanges(node, old, scene) {
    if (!old && node.count === "∞") return `${named(node)} is immortal, and is not counted.`;
    const reused = scene.formerOwner(node) ? `, in the block that ${scene.formerOwner(node).label} had` : "";
    if (!old) return `New: ${named(node)}, with count ${node.count}${reused}.`;
    const missing = (from, others) => from.filter((arrow) => !others.some(({ end }) => end === arrow.end));
    const label = (key) => (scene.shapes.get(key) ?? scene.before.get(key)).label;
    const saying = (words, all, name = (end) => end) => all.length > 0 && `${words} ${arrows(all, name)}`;
    const parts = [
      saying("now held by", missing(node.holders, old.holders)),
      saying("no longer held by", missing(old.holders, node.holders)),
      node.members > old.members && `${figure(node.members - old.members)} more of them`,
      node.count !== old.count && `count ${old.count} → ${node.count}`,
      saying("now refers to", missing(node.links, old.links), label),
      saying("no longer refers to", missing(old.links, node.links), label),
      node.contents !== old.contents && (node.type === "weak reference" || !scene.changed(node, "links")) && `now ${node.contents || "empty"}`,
      node.outside && node.outside !== old.outside && `references from outside: ${node.outside}`,
      node.place !== old.place && `${old.place} → ${node.place}`,
      ...node.marks.filter((mark) => !old.marks.includes(mark)).map((mark) => `now ${mark}`),
    ].filter(Boolean);
    return parts.length > 0 && `${named(node)}: ${sentence(...parts)}`;
  }

  const changes = {
    Node: nodeChanges,
    KeptList: (kept, old) => old && old.length !== kept.length && `Free list for ${kept.title}: ${figure(old.length)} → ${figure(kept.length)}.`,
    Ring(ring, old) {
      const parts = [
        old && old.collections < ring.collections && `collected ${counted(ring.collections - old.collections, "time")}`,
        ...["count", "threshold"].map((field) => old && old[field] !== ring[field] && `${field} ${figure(old[field])} → ${figure(ring[field])}`),
      ];
      return parts.some(Boolean) && `${ring.title}: ${sentence(...parts)}`;
    },
    Cache: () => false,
    Finding: () => false,
    HeadWords: (head, old, scene) => scene.changed(head, "collecting", "finalised") && wholes.HeadWords(head),
    Word: (word, old, scene) => (!old || scene.changed(word, "holds", "tag", "meaning")) && (word.closed ? `${word.title} is closed.` : wholes.Word(word)),
    Note: (note, old, scene) =>
      old ? old.text !== note.text && (/^\d+$/.test(old.text) ? `${note.title}: ${old.text} → ${note.text}.` : wholes.Note(note)) : !scene.opening && wholes.Note(note),
  };

  function loss({ node, lost }, scene) {
    const kept = Math.min(lost, scene.keptOf(node.key));
    const subject = `${lost < node.members ? `${figure(lost)} of ` : ""}${named(node)} ${lost > 1 ? "are" : "is"}`;
    if (kept === 0) return `${subject} freed${scene.freeLists().length > 0 ? ", and in no free list" : ""}.`;
    return `${subject} freed, and ${kept < lost ? `a free list keeps ${figure(kept)}` : "kept in a free list"}.`;
  }

  const shapesOf = (scene) => [
    ...["Node", "Cache", "Word"].flatMap((kind) => scene.all(kind)),
    ...scene.freeLists(),
    ...["Ring", "HeadWords", "Note", "Finding"].flatMap((kind) => scene.all(kind)),
  ];

  return {
    changes(scene) {
      const shapes = shapesOf(scene).filter((shape) => shape.kind !== "Finding");
      const told = [
        ...scene.losses().map((each) => loss(each, scene)),
        ...shapes.map((shape) => changes[shape.kind](shape, scene.before.get(shape.key), scene)).filter(Boolean),
      ];
      // A change that has no sentence of its own is told by how things stand now.
      if (told.length === 0) told.push(...shapes.filter((shape) => scene.differs(shape)).map((shape) => wholes[shape.kind](shape, scene)));
      if (told.length === 0) told.push(scene.opening ? "The pictures start here." : "The step changes none of this.");
      if (scene.read.size > 0) told.push("The step looks at what is outlined.");
      return told;
    },
    whole: (scene) => shapesOf(scene).map((shape) => wholes[shape.kind](shape, scene)),
  };
})();
