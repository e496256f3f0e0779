// Moves through one scenario's films, and shows the memory at each step.
class Stepper {
  // onMove hears the reader's moves, and onProfile their choice of another profile.
  constructor(example, byProfile, { onMove, onProfile }) {
    this.byProfile = byProfile;
    this.onMove = onMove;
    this.steps = [...example.querySelector(".steps").children];
    this.back = html("button", { type: "button" }, "← Back");
    this.next = html("button", { type: "button", class: "next" }, "Next →");
    this.slider = html("input", { type: "range", min: 0, "aria-label": "Picture" });
    this.profiles = html("select", {}, Object.keys(byProfile).map((name) => html("option", {}, name)));
    this.values = html("small", {});
    this.caption = html("div", { class: "caption", "aria-live": "polite" });
    this.bar = box("bar", box("controls", this.back, this.slider, this.next), this.caption);
    this.picture = html("div", { class: "picture", role: "img" });
    this.changes = html("ul", { class: "changes", "aria-live": "polite" });
    this.words = html("ul", { class: "words" });
    this.stage = box(
      "stage",
      this.bar,
      this.picture,
      this.changes,
      box("profile", html("label", {}, "Profile ", this.profiles), " ", this.values),
      html("details", {}, html("summary", {}, "The picture in words"), this.words),
    );
    example.classList.add("stepper");
    example.querySelector(".steps").after(this.stage);

    this.back.addEventListener("click", () => this.move(this.at - 1));
    this.next.addEventListener("click", () => this.move(this.at + 1));
    this.slider.addEventListener("input", () => this.move(this.slider.valueAsNumber));
    this.profiles.addEventListener("change", () => onProfile(this.profiles.value));
    this.steps.forEach((step, index) =>
      step.addEventListener("click", () => {
        this.move(this.indexOf({ step: index }));
        this.focus();
      }),
    );
    example.addEventListener("keydown", (event) => {
      const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!by || event.altKey || event.metaKey || event.target.matches("input, select")) return;
      event.preventDefault();
      this.move(this.at + by);
    });
  }

  // A place is a step and, for a picture from within that step, the picture's number from 1.
  load(profile, place = this.place ?? this.firstPlace()) {
    this.film = this.byProfile[profile];
    this.scenes = Scene.allOf(this.film);
    this.place = place;
    this.film.steps.forEach((text, index) => (this.steps[index].firstChild.textContent = text));
    this.profiles.value = profile;
    this.values.textContent = Object.entries(this.film.values).map(([name, value]) => `${name} = ${value}`).join(" · ");
    this.slider.max = Math.max(0, this.scenes.length - 1);
    this.show(this.indexOf(place));
  }

  textOf(step) {
    return this.steps[step].firstChild.textContent;
  }

  // The step before the action, with the stage all set; or else the very first picture.
  firstPlace() {
    const first = (keyword) => this.steps.findIndex((step, index) => this.textOf(index).startsWith(keyword));
    const action = first("When ") >= 0 ? first("When ") : first("Then ");
    return action > 0 ? { step: action - 1 } : { step: 0, picture: 1 };
  }

  indexOf({ step, picture }) {
    const within = this.scenes.findIndex((scene) => scene.step === step && scene.picture === picture);
    return within >= 0 ? within : Math.max(0, this.scenes.findLastIndex((scene) => scene.step <= step));
  }

  // The arrow keys go on from here.
  focus() {
    this.next.focus({ preventScroll: true });
  }

  move(to) {
    if (!this.scenes[to]) return;
    this.show(to);
    this.reveal();
    this.onMove();
  }

  // Brings the picture into view below the bar; of one that is too tall, the part that the step is about.
  reveal() {
    const rect = (element) => element.getBoundingClientRect();
    const room = document.documentElement.clientHeight;
    if (rect(this.stage).top >= 0 && rect(this.picture).bottom <= room) return;
    scrollBy(0, rect(this.stage).top);
    const marked = [".read", ".changed, .just-now, .lost"].map((marks) => [...this.picture.querySelectorAll(marks)]).find((all) => all.length);
    if (!marked) return;
    const hiddenBelow = Math.max(...marked.map((each) => rect(each).bottom)) + 8 - room;
    const spareAbove = Math.min(...marked.map((each) => rect(each).top)) - 8 - rect(this.bar).bottom;
    scrollBy(0, Math.max(0, Math.min(hiddenBelow, spareAbove)));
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
    this.changes.replaceChildren(...items(scene ? narrate.changes(scene) : []));
    if (!scene) {
      this.caption.replaceChildren(`Under this profile the scenario is ${this.film.skipped}.`);
      return;
    }
    this.place = { step: scene.step, picture: scene.picture };
    const when = `${scene.picture ? "During" : "After"} step ${scene.step + 1} of ${this.steps.length}`;
    const text = this.textOf(scene.step);
    this.slider.ariaValueText = `${when}: ${text}`;
    this.caption.replaceChildren(html("small", {}, when), " ", html("b", {}, text), html("p", {}, scene.caption));
    this.picture.ariaLabel = `The memory ${when.toLowerCase()}, which "The picture in words" describes`;
    this.picture.replaceChildren(drawObjects(scene), drawPanels(scene));
  }
}
