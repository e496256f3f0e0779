// Draws the references between objects in lanes to the right of their boxes, so that none crosses a box.
function drawLinks(scene, drawing, rows, boxes) {
  const LANE = 17;
  const keys = rows.map((node) => node.key);

  const links = scene.all("Node").flatMap((node) =>
    node.links.map((arrow) => {
      const [from, to] = [keys.indexOf(node.key), keys.indexOf(arrow.end)];
      const [top, bottom] = from === to ? [from - 0.25, to + 0.25] : [Math.min(from, to), Math.max(from, to)];
      // The total between two groups says little, and is left to the words.
      const label = node.members === 1 || scene.rows.get(arrow.end).members === 1 ? timesOf(arrow.times).trim() : "";
      return { from, to, top, bottom, label, style: arrow.style, fresh: scene.isFresh(node, "links", arrow) };
    }),
  );

  // Short links take the inner lanes.
  links.sort((one, other) => one.bottom - one.top - (other.bottom - other.top));
  for (const link of links) {
    const taken = links.filter((other) => other.top < link.bottom && link.top < other.bottom).map((other) => other.lane);
    for (link.lane = 0; taken.includes(link.lane); ) link.lane++;
  }

  // Spreads the ends over a box's right edge, in the order in which they cross least.
  function placeEnds(element, row) {
    const rank = (link, there) => Math.sign(there - row) * (links.length - link.lane);
    const ends = links.flatMap((link) => [
      link.from === row && { link, field: "fromY", rank: rank(link, link.to) },
      link.to === row && { link, field: "toY", rank: rank(link, link.from) },
    ]);
    ends
      .filter(Boolean)
      .sort((one, other) => one.rank - other.rank)
      .forEach(({ link, field }, index, all) => {
        link[field] = element.offsetTop + (element.offsetHeight * (index + 0.5)) / all.length;
      });
  }

  function arrow({ fromY, toY, lane, label, style, fresh }, left) {
    const x = left + 22 + lane * LANE;
    const bend = Math.sign(toY - fromY) * Math.min(8, Math.abs(toY - fromY) / 2);
    return svg(
      "g",
      { class: fresh ? `${style} changed` : style },
      svg("path", { d: `M${left} ${fromY}H${x - 8}q8 0 8 ${bend}V${toY - bend}q0 ${bend} -8 ${bend}H${left + 7}` }),
      svg("circle", { cx: left, cy: fromY, r: 3 }),
      svg("polygon", { points: `${left + 1},${toY} ${left + 10},${toY - 4.5} ${left + 10},${toY + 4.5}` }),
      label && svg("text", { x: x + 3, y: (fromY + toY) / 2 + 4 }, label),
    );
  }

  // Room for two lanes is kept all along, so that the boxes hold still when the first link comes.
  const everLinked = scene.film.frames.some((frame) => frame.set.some((shape) => shape.links?.length));
  const reaches = links.map((link) => 26 + link.lane * LANE + 7 * link.label.length);
  drawing.style.paddingRight = `${Math.max(everLinked ? 26 + LANE : 8, ...reaches)}px`;

  // Where the links run is known only once the text has been laid out.
  const overlay = drawing.appendChild(svg("svg", { class: "links" }));
  new ResizeObserver(() => {
    boxes.forEach(placeEnds);
    overlay.replaceChildren(...links.map((link) => arrow(link, boxes[0].offsetLeft + boxes[0].offsetWidth)));
  }).observe(drawing);
}
