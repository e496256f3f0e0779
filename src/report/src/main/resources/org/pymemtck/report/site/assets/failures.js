// Adds a button to each command and script that copies it.
for (const block of document.querySelectorAll("pre.copyable")) {
  const button = Object.assign(document.createElement("button"), { type: "button", textContent: "Copy" });
  button.addEventListener("click", async () => {
    // Where the clipboard is not on offer, the selection leaves one key to press.
    getSelection().selectAllChildren(block);
    try {
      await navigator.clipboard.writeText(block.textContent);
      button.textContent = "Copied";
    } catch {
      button.textContent = "Selected";
    }
  });
  block.previousElementSibling.append(" ", button);
}

// Known failures, long lists and scripts start folded, since there may be hundreds. What is being read is shown.
function unfoldTarget() {
  const target = document.getElementById(location.hash.slice(1));
  if (!target) return;
  target.closest("details")?.setAttribute("open", "");
  if (target.matches(".failure")) target.querySelector(".script")?.setAttribute("open", "");
  target.scrollIntoView();
}
addEventListener("hashchange", unfoldTarget);
unfoldTarget();
