// Makes a table of runs one tab stop that the arrow keys move in, and returns to the cell last opened.
{
  const table = document.getElementById("grid");
  const frame = table.parentElement;
  const corner = table.rows[0].cells[0];
  const PAGE = 10;
  let current = corner;

  const stopIn = (cell) => cell.querySelector("a") ?? cell;
  const isShown = (cell) => !cell.parentElement.hidden && getComputedStyle(cell).display !== "none";

  function makeCurrent(cell) {
    stopIn(current).tabIndex = -1;
    stopIn(cell).tabIndex = 0;
    current = cell;
  }

  // The first row and column stick to the edges, and would cover a cell that scrolled just into view.
  function reveal(cell) {
    const top = cell.parentElement.rowIndex === 0 ? 0 : corner.offsetHeight;
    frame.style.scrollPadding = `${top}px 0 0 ${cell.cellIndex === 0 ? 0 : corner.offsetWidth}px`;
    cell.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  function goTo(cell) {
    makeCurrent(cell);
    stopIn(cell).focus({ preventScroll: true });
    reveal(cell);
  }

  function destination({ key, ctrlKey }) {
    const across = [...current.parentElement.cells].filter(isShown);
    const down = [...table.rows].filter((row) => !row.hidden).map((row) => row.cells[current.cellIndex]);
    const move = (line, by) => line[Math.max(0, Math.min(line.length - 1, line.indexOf(current) + by))];
    const edge = ctrlKey ? down : across;
    return {
      ArrowLeft: move(across, -1),
      ArrowRight: move(across, 1),
      ArrowUp: move(down, -1),
      ArrowDown: move(down, 1),
      PageUp: move(down, -PAGE),
      PageDown: move(down, PAGE),
      Home: edge[0],
      End: edge.at(-1),
    }[key];
  }

  table.setAttribute("role", "grid");
  for (const link of table.querySelectorAll("a")) link.tabIndex = -1;
  // Firefox would make the scrolling frame a second tab stop.
  frame.tabIndex = -1;
  makeCurrent(corner);

  table.addEventListener("keydown", (event) => {
    const cell = !event.altKey && !event.metaKey && destination(event);
    if (!cell) return;
    event.preventDefault();
    goTo(cell);
  });
  table.addEventListener("focusin", ({ target }) => {
    makeCurrent(target.closest("th, td"));
    if (target.matches(":focus-visible")) reveal(current);
  });
  table.addEventListener("filtered", () => {
    if (isShown(current)) return;
    const hadFocus = current.contains(document.activeElement);
    makeCurrent(corner);
    if (hadFocus) corner.focus({ preventScroll: true });
  });
  // Back returns to a cell only if the reader left the page by that cell.
  document.addEventListener("click", ({ target }) => {
    const link = target.closest("a");
    const cell = link?.closest("#grid :is(th, td)");
    if (cell) address.set({ row: cell.parentElement.dataset.id ?? "", column: String(cell.cellIndex) });
    else if (link) address.set({ row: "", column: "" });
  });
  // The browser restores its own idea of the scroll position after this event, hence the wait.
  addEventListener("pageshow", () => {
    const row = [...table.rows].find((each) => each.dataset.id === (address.get("row") ?? undefined));
    const cell = address.get("column") !== null && row?.cells[Number(address.get("column"))];
    if (cell && isShown(cell)) setTimeout(() => goTo(cell));
  });
}
