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

// The scripts start folded, since there may be hundreds. That of the failure being read is shown.
const unfoldScript = () => document.querySelector(".failure:target .script")?.setAttribute("open", "");
addEventListener("hashchange", unfoldScript);
addEventListener("load", unfoldScript);
