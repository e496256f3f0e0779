// Sets up a page's scenarios: one row of each outline at a time, and a stepper for each row that is opened.
{
  const steppers = new Map();
  const choosers = new Map();
  const known = Object.keys(Object.values(films)[0] ?? {});
  const profileInAddress = () => (known.includes(address.get("profile")) ? address.get("profile") : known[0]);
  let profile = profileInAddress();
  document.querySelector(".key").hidden = known.length === 0;

  // The address always leads to what the reader last chose or moved to.
  function remember(example) {
    const place = steppers.get(example)?.place;
    address.set({
      scenario: example.dataset.id,
      step: place ? String(place.step + 1) : "",
      picture: place?.picture ? String(place.picture) : "",
      profile: profile === known[0] ? "" : profile,
    });
  }

  function chooseProfile(name) {
    profile = name;
    // The steppers above this one change their height too, and must not push it away.
    const before = document.activeElement.getBoundingClientRect().top;
    for (const stepper of steppers.values()) stepper.load(name);
    scrollBy(0, document.activeElement.getBoundingClientRect().top - before);
  }

  function start(example) {
    if (!Object.hasOwn(films, example.dataset.id) || steppers.has(example)) return;
    const onMove = () => remember(example);
    const onProfile = (name) => {
      chooseProfile(name);
      remember(example);
    };
    steppers.set(example, new Stepper(example, films[example.dataset.id], { onMove, onProfile }));
    steppers.get(example).load(profile);
  }

  function setUp(scenario) {
    const examples = [...scenario.querySelectorAll(".example")];
    const rows = [...scenario.querySelectorAll(".examples tr[data-id]")];
    const choice = html("select", {}, examples.map((each) => html("option", {}, each.dataset.example || each.dataset.name)));
    const chosen = () => examples[choice.selectedIndex];
    function choose(example) {
      choice.selectedIndex = examples.indexOf(example);
      for (const each of examples) each.hidden = each !== example;
      for (const row of rows) row.ariaCurrent = row.dataset.id === example.dataset.id ? "true" : null;
      scenario.querySelector(".name").textContent = example.dataset.name;
      if (scenario.open) start(example);
    }
    function pick(example) {
      choose(example);
      remember(example);
    }
    if (examples.length > 1) examples[0].before(html("label", { class: "choice" }, "Example ", choice));
    choice.addEventListener("change", () => pick(chosen()));
    for (const row of rows) {
      const example = examples.find((each) => each.dataset.id === row.dataset.id);
      if (example) row.addEventListener("click", () => pick(example));
    }
    scenario.addEventListener("toggle", () => choose(chosen()));
    // Scripts open scenarios too, so only a click tells of the reader's choice.
    scenario.querySelector("summary").addEventListener("click", () => {
      if (scenario.open) return;
      start(chosen());
      remember(chosen());
    });
    for (const example of examples) choosers.set(example.dataset.id, { scenario, example, choose });
    choose(chosen());
  }

  function follow(scroll) {
    if (profile !== profileInAddress()) chooseProfile(profileInAddress());
    const wanted = choosers.get(address.get("scenario"));
    if (!wanted) return;
    wanted.scenario.open = true;
    wanted.choose(wanted.example);
    const stepper = steppers.get(wanted.example);
    const [step, picture] = ["step", "picture"].map((name) => Number(address.get(name)));
    if (step > 0) stepper?.load(profile, { step: step - 1, picture: picture > 0 ? picture : undefined });
    if (!scroll) return;
    wanted.scenario.scrollIntoView();
    stepper?.focus();
    if (step > 0) stepper?.reveal();
  }

  // Of each rule, the first scenario that has pictures starts open.
  for (const rule of document.querySelectorAll("section")) {
    const drawn = [...rule.querySelectorAll(".example")].find((each) => Object.hasOwn(films, each.dataset.id) && films[each.dataset.id][profile].frames.length);
    (drawn ?? rule.querySelector(".example"))?.closest(".scenario").setAttribute("open", "");
  }
  document.querySelectorAll(".scenario").forEach(setUp);
  follow(false);
  // The browser goes to the address's fragment first, which moves the focus too.
  addEventListener("load", () => setTimeout(() => follow(true)));
  addEventListener("popstate", () => follow(false));
}
