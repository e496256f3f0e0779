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
        ring.threshold >= 0 && `count ${figure(ring.count)}, threshold ${figure(ring.threshold)}`,
      ),
    HeadWords: (head) =>
      sentence(`The head of ${head.title} has next ${head.next} and previous ${head.previous}`, head.collecting && "collecting bit set", head.finalised && "finalised bit set"),
    Word: (word) => `${word.title} holds ${word.holds.replace("→", "the address of")} with tag ${tag(word)}: ${word.meaning}.`,
    Note: (note) => `${note.title}: ${note.text}.`,
  };

  function nodeChanges(node, old, scene) {
    if (!old && node.count === "∞") return `${named(node)} is immortal, and is not counted.`;
    const reused = scene.formerOwner(node) ? `, in the block that ${scene.formerOwner(node).label} had` : "";
    if (!old) return `New: ${named(node)}, with count ${node.count}${reused}.`;
    const gained = node.links.filter((link) => !old.links.some(({ end }) => end === link.end));
    const parts = [
      node.count !== old.count && `count ${old.count} → ${node.count}`,
      node.place !== old.place && `${old.place} → ${node.place}`,
      gained.length && `now refers to ${arrows(gained, (key) => scene.shapes.get(key).label)}`,
      ...node.marks.filter((mark) => !old.marks.includes(mark)).map((mark) => `now ${mark}`),
      node.type === "weak reference" && node.contents !== old.contents && node.contents,
      old.holders.length > 0 && node.holders.length === 0 && "no name holds it now",
    ].filter(Boolean);
    return parts.length > 0 && `${named(node)}: ${sentence(...parts)}`;
  }

  const changes = {
    Node: nodeChanges,
    KeptList: (kept, old) => old && old.length !== kept.length && `Free list for ${kept.title}: ${figure(old.length)} → ${figure(kept.length)}.`,
    Ring: (ring, old) =>
      old && (old.collections !== ring.collections
        ? `${ring.title} was collected ${counted(ring.collections - old.collections, "time")}.`
        : old.threshold !== ring.threshold && `The threshold of ${ring.title} is now ${figure(ring.threshold)}.`),
    HeadWords: () => false,
    Word: (word, old, scene) => (!old || scene.changed(word, "holds", "tag", "meaning")) && (word.closed ? `${word.title} is closed.` : wholes.Word(word)),
    Note: (note, old, scene) =>
      old ? old.text !== note.text && (/^\d+$/.test(old.text) ? `${note.title}: ${old.text} → ${note.text}.` : wholes.Note(note)) : !scene.opening && wholes.Note(note),
  };

  function loss({ node, lost }, scene) {
    const kept = Math.min(lost, scene.keptOf(node.key));
    const subject = `${lost < node.members ? `${figure(lost)} of ` : ""}${named(node)} ${lost > 1 ? "are" : "is"}`;
    if (kept === 0) return `${subject} freed.`;
    return `${subject} freed, and ${kept < lost ? `a free list keeps ${figure(kept)}` : "kept in a free list"}.`;
  }

  const shapesOf = (scene) => [...scene.all("Node"), ...scene.all("Word"), ...scene.freeLists(), ...scene.all("Ring"), ...scene.all("HeadWords"), ...scene.all("Note")];

  return {
    changes: (scene) => [
      ...scene.losses().map((each) => loss(each, scene)),
      ...shapesOf(scene).map((shape) => changes[shape.kind](shape, scene.before.get(shape.key), scene)).filter(Boolean),
    ],
    whole: (scene) => shapesOf(scene).map((shape) => wholes[shape.kind](shape, scene)),
  };
})();
