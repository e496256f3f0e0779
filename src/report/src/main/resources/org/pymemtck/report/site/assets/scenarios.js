// Sets up a feature page: one row of each outline at a time, and a stepper for each row that is opened.
{
  const steppers = new Map();
  const known = Object.keys(Object.values(films)[0] ?? {});
  let profile = known.includes(address.get("profile")) ? address.get("profile") : known[0];
  document.querySelector(".key").hidden = known.length === 0;

  function chooseProfile(name) {
    profile = name;
    address.set({ profile: name === known[0] ? "" : name });
    // The steppers above this one change their height too, and must not push it away.
    const before = document.activeElement.getBoundingClientRect().top;
    for (const stepper of steppers.values()) stepper.load(name);
    scrollBy(0, document.activeElement.getBoundingClientRect().top - before);
  }

  function start(example, step) {
    const id = example.dataset.id;
    if (!Object.hasOwn(films, id) || steppers.has(example)) return;
    const onMove = (index) => address.set({ scenario: id, step: String(index + 1) });
    steppers.set(example, new Stepper(example, films[id], { onMove, onProfile: chooseProfile }));
    steppers.get(example).load(profile, step);
  }

  // Of each rule, the first scenario that has pictures starts open.
  for (const rule of document.querySelectorAll("section")) {
    const drawn = [...rule.querySelectorAll(".example")].find((each) => films[each.dataset.id]?.[profile].frames.length);
    (drawn ?? rule.querySelector(".example"))?.closest(".scenario").setAttribute("open", "");
  }

  for (const scenario of document.querySelectorAll(".scenario")) {
    const examples = [...scenario.querySelectorAll(".example")];
    const wanted = examples.findIndex((each) => each.dataset.id === address.get("scenario"));
    const choice = html("select", {}, examples.map((each) => html("option", {}, each.dataset.example || each.dataset.name)));
    const show = () => {
      const chosen = examples[choice.selectedIndex];
      for (const example of examples) example.hidden = example !== chosen;
      scenario.querySelector(".name").textContent = chosen.dataset.name;
      if (scenario.open) start(chosen);
    };
    if (examples.length > 1) examples[0].before(html("label", { class: "examples" }, "Example ", choice));
    if (wanted >= 0) {
      choice.selectedIndex = wanted;
      scenario.open = true;
      start(examples[wanted], address.get("step") > 0 ? address.get("step") - 1 : undefined);
      addEventListener("load", () => scenario.scrollIntoView());
    }
    choice.addEventListener("change", show);
    scenario.addEventListener("toggle", show);
    show();
  }
}
