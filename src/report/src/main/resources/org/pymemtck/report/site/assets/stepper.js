// Moves through one scenario's films, and shows the memory at each step.
class Stepper {
  // onMove hears the reader's moves, and onProfile their choice of another profile.
  constructor(example, byProfile, { onMove, onProfile }) {
    this.byProfile = byProfile;
    this.onMove = onMove;
    this.steps = [...example.querySelector(".steps").children];
    this.texts = this.steps.map((step) => step.querySelector(".sentence").textContent);
    this.back = html("button", { type: "button" }, "← Back");
    this.next = html("button", { type: "button", class: "next" }, "Next →");
    this.slider = html("input", { type: "range", min: 0, "aria-label": "Step" });
    this.profiles = html("select", {}, Object.keys(byProfile).map((name) => html("option", {}, name)));
    this.values = html("small", {});
    this.caption = box("caption");
    this.picture = html("div", { class: "picture", role: "img" });
    this.changes = html("ul", { class: "changes", "aria-live": "polite" });
    this.words = html("ul", { class: "words" });

    example.classList.add("stepper");
    example.querySelector(".steps").after(
      box(
        "stage",
        box("controls", this.back, this.slider, this.next, html("label", {}, "Profile ", this.profiles), this.values),
        this.caption,
        this.picture,
        this.changes,
        html("details", {}, html("summary", {}, "The picture in words"), this.words),
      ),
    );

    this.back.addEventListener("click", () => this.move(this.at - 1));
    this.next.addEventListener("click", () => this.move(this.at + 1));
    this.slider.addEventListener("input", () => this.move(this.slider.valueAsNumber));
    this.profiles.addEventListener("change", () => onProfile(this.profiles.value));
    this.steps.forEach((step, index) =>
      step.addEventListener("click", () => {
        this.move(this.endOf(index));
        // The arrow keys then go on from there.
        this.next.focus({ preventScroll: true });
      }),
    );
    example.addEventListener("keydown", (event) => {
      const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!by || event.altKey || event.metaKey || event.target.matches("input, select")) return;
      event.preventDefault();
      this.move(this.at + by);
    });
  }

  // Stays on the same step. At first that is the one before the action, with the stage all set.
  load(profile, step = this.step ?? Math.max(0, this.actionStep() - 1)) {
    this.film = this.byProfile[profile];
    this.scenes = Scene.allOf(this.film);
    this.step = step;
    this.profiles.value = profile;
    this.values.textContent = Object.entries(this.film.values).map(([name, value]) => `${name} = ${value}`).join(" · ");
    this.slider.max = this.scenes.length - 1;
    this.show(this.endOf(step));
  }

  actionStep() {
    const when = this.texts.findIndex((text) => text.startsWith("When "));
    return when >= 0 ? when : this.texts.findIndex((text) => text.startsWith("Then "));
  }

  endOf(step) {
    return Math.max(0, this.scenes.findLastIndex((scene) => scene.step <= step));
  }

  move(to) {
    if (!this.scenes[to]) return;
    this.show(to);
    this.onMove(this.step);
  }

  show(at) {
    const scene = this.scenes[at];
    this.at = at;
    this.slider.value = at;
    this.slider.disabled = !scene;
    // A button that is truly disabled would drop the keyboard's focus.
    this.back.ariaDisabled = !this.scenes[at - 1];
    this.next.ariaDisabled = !this.scenes[at + 1];
    this.steps.forEach((step, index) => {
      step.ariaCurrent = index === scene?.step ? "step" : null;
      step.classList.toggle("ahead", !scene || index > scene.step);
      for (const row of step.querySelectorAll("tr")) row.classList.toggle("running", index === scene?.step && row.rowIndex === scene.row);
    });
    this.picture.hidden = !scene;
    const items = (sentences) => sentences.map((text) => html("li", {}, text));
    this.words.replaceChildren(...items(scene ? narrate.whole(scene) : []));
    if (!scene) {
      this.caption.replaceChildren(`Under this profile the scenario is ${this.film.skipped}.`);
      this.changes.replaceChildren();
      return;
    }
    this.step = scene.step;
    const place = `${scene.during ? "During" : "After"} step ${scene.step + 1} of ${this.steps.length}`;
    const text = this.texts[scene.step];
    this.slider.ariaValueText = `${place}: ${text}`;
    this.caption.replaceChildren(html("small", {}, place), " ", html("code", {}, text), html("p", {}, scene.during));
    this.picture.ariaLabel = `The memory ${place.toLowerCase()}, which "The picture in words" describes`;
    this.picture.replaceChildren(drawObjects(scene), drawPanels(scene));
    this.changes.replaceChildren(...items(narrate.changes(scene)));
  }
}
