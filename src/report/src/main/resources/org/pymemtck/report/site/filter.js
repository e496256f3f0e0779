const byId = (id) => document.getElementById(id);
const rows = [...byId("matrix").tBodies[0].rows];

function filter() {
  const words = byId("search").value.toLowerCase().split(/\s+/);
  for (const row of rows) {
    const text = row.cells[0].textContent.toLowerCase();
    row.hidden = !(
      words.every((word) => text.includes(word)) &&
      ["", row.dataset.area].includes(byId("area").value) &&
      ["", row.dataset.level].includes(byId("level").value) &&
      (!byId("differences").checked || row.dataset.differs === "true")
    );
  }
  byId("shown").value = `${rows.filter((row) => !row.hidden).length} of ${rows.length} rules`;
}

byId("filters").hidden = false;
byId("filters").addEventListener("input", filter);
byId("filters").addEventListener("change", filter);
byId("filters").addEventListener("submit", (event) => event.preventDefault());
// The browser puts back what was typed only after scripts have run.
window.addEventListener("pageshow", filter);
