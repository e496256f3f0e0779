// Chooses the rows and columns of a table of runs.
{
  const form = document.getElementById("filters");
  const table = document.getElementById("grid");
  const rows = [...table.tBodies[0].rows];
  const ids = new Set(rows.map((row) => row.dataset.id.toLowerCase()));
  const runs = [...form.querySelectorAll("[name=runs]")];
  const fields = [...form.querySelectorAll("[name]:not([name=runs])")];
  const hiddenColumns = document.head.appendChild(document.createElement("style"));

  const valueOf = (field) => (field.type === "checkbox" ? (field.checked ? "1" : "") : field.value);

  // "GC-1" means that rule, and not GC-10 or a rule whose prose mentions it.
  const hasWord = (row, word) =>
    ids.has(word) && /-\d+$/.test(word)
      ? row.dataset.id.toLowerCase() === word
      : row.dataset.words.includes(word);

  function differ(cells) {
    if (cells.length === 1) return cells[0].matches("[data-fails], .other-values");
    const outcomes = new Set(cells.map((cell) => cell.dataset.outcome));
    outcomes.delete("0");
    return outcomes.size > 1;
  }

  function apply() {
    const wanted = Object.fromEntries(fields.map((field) => [field.name, valueOf(field)]));
    const words = wanted.search.toLowerCase().split(/[\s/]+/);
    const chosen = runs.filter((run) => run.checked);
    for (const row of rows) {
      const cells = chosen.map((run) => row.cells[runs.indexOf(run) + 1]);
      row.hidden = !(
        words.every((word) => hasWord(row, word)) &&
        (!wanted.area || wanted.area === row.dataset.area) &&
        (!wanted.level || wanted.level === row.dataset.level) &&
        (!wanted.failures || cells.some((cell) => "fails" in cell.dataset)) &&
        (!wanted.differences || differ(cells))
      );
    }
    hiddenColumns.textContent = runs
      .map((run, index) => (run.checked ? "" : `#grid tr > :nth-child(${index + 2}) { display: none }`))
      .join("");
    const shown = rows.filter((row) => !row.hidden).length;
    const noun = table.rows[0].cells[0].textContent.toLowerCase();
    document.getElementById("shown").value = `${shown} of ${rows.length} ${noun}s`;
    document.getElementById("chosen").textContent = `${chosen.length} of ${runs.length}`;
    address.set({
      ...wanted,
      runs: chosen.length === runs.length ? "" : chosen.map((run) => run.value).join(",") || "none",
    });
    table.dispatchEvent(new Event("filtered"));
  }

  for (const field of fields) {
    const value = address.get(field.name) ?? "";
    if (field.type === "checkbox") field.checked = value !== "";
    else field.value = value;
  }
  for (const run of runs) run.checked = address.get("runs")?.split(",").includes(run.value) ?? true;
  document.getElementById("runs").open = address.get("runs") !== null;

  form.autocomplete = "off";
  form.hidden = false;
  form.addEventListener("input", () => {
    // The cell last opened belongs to the view that the reader is leaving.
    address.set({ row: "", column: "" });
    apply();
  });
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("click", ({ target }) => {
    if (!target.dataset.choose) return;
    for (const run of runs) run.checked = target.dataset.choose === "all";
    form.dispatchEvent(new Event("input"));
  });
  apply();
}
