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

  // "2,000" and "2000" are one number.
  const searchable = (text) => text.toLowerCase().replace(/(?<=\d),(?=\d{3})/g, "");
  const ownWords = new Map(rows.map((row) => [row, searchable(row.dataset.words)]));
  const wordsOf = (row, cells) => `${ownWords.get(row)} ${searchable(cells.map((cell) => `${cell.textContent} ${cell.dataset.why ?? ""}`).join(" "))}`;

  // "GC-1" means that rule, and not GC-10 or a rule whose prose mentions it.
  const hasWord = (row, cells, word) =>
    ids.has(word) && /-\d+$/.test(word) ? row.dataset.id.toLowerCase() === word : wordsOf(row, cells).includes(word);

  // A holder's row gives the diagnosis of a run that is on show, and names that run.
  function diagnose(row, cells) {
    const why = row.cells[0].querySelector(".why");
    const text = cells.find((cell) => cell.dataset.why)?.dataset.why ?? "";
    if (why && why.textContent !== text) why.textContent = text;
  }

  function differ(cells) {
    if (cells.length === 1) return cells[0].matches("[data-fails], .other-values");
    const outcomes = new Set(cells.map((cell) => cell.dataset.outcome));
    outcomes.delete("0");
    return outcomes.size > 1;
  }

  function apply() {
    const wanted = Object.fromEntries(fields.map((field) => [field.name, valueOf(field)]));
    const words = searchable(wanted.search).split(/[\s/]+/).filter(Boolean);
    const chosen = runs.filter((run) => run.checked);
    for (const row of rows) {
      const cells = chosen.map((run) => row.cells[runs.indexOf(run) + 1]);
      diagnose(row, cells);
      row.hidden = !(
        words.every((word) => hasWord(row, cells, word)) &&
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

  // The address is the one record of the view. Whatever else a browser restores is overruled.
  function follow() {
    for (const field of fields) {
      const value = address.get(field.name) ?? "";
      if (field.type === "checkbox") field.checked = value !== "";
      else field.value = value;
      if (field.selectedIndex < 0) field.selectedIndex = 0;
    }
    for (const run of runs) run.checked = address.get("runs")?.split(",").includes(run.value) ?? true;
    if (address.get("runs") !== null) document.getElementById("runs").open = true;
    apply();
  }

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
  addEventListener("pageshow", follow);
  addEventListener("popstate", follow);
  follow();
}
