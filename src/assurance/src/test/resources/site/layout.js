// What the browser tests ask a page about its layout. Each function gives a list of faults.

// A word that would fit on a phone's line must not be split over two.
function brokenWords(root) {
  const LONGEST = 20;
  const broken = [];
  const range = document.createRange();
  const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const text = texts.currentNode;
    range.selectNode(text);
    if (range.getClientRects().length < 2) continue;
    for (const run of text.data.matchAll(/\S+/g)) {
      if (run[0].length > LONGEST) continue;
      for (const word of run[0].matchAll(/\w{2,}/g)) {
        range.setStart(text, run.index + word.index);
        range.setEnd(text, run.index + word.index + word[0].length);
        const tops = [...range.getClientRects()].filter((each) => each.width > 0).map((each) => each.top);
        if (new Set(tops).size > 1) broken.push(`"${word[0]}" is broken`);
      }
    }
  }
  return [...new Set(broken)];
}

const tooWide = () => (document.documentElement.scrollWidth > innerWidth ? ["it is wider than the window"] : []);

function pageFaults() {
  for (const each of document.querySelectorAll("details")) each.open = true;
  const injected = [...document.querySelectorAll("img, script:not([src])")].map((each) => each.outerHTML);
  return [...tooWide(), ...injected, ...brokenWords(document.body)];
}

// Of the picture on show: the buttons are in view, and so is something that the step looked at.
function viewFaults(example) {
  const rect = (element) => element.getBoundingClientRect();
  const bar = rect(example.querySelector(".bar"));
  const inView = (element) => rect(element).bottom > bar.bottom + 12 && rect(element).top < innerHeight - 12;
  const read = [...example.querySelectorAll(".picture .read")];
  return [
    (bar.top < -1 || bar.bottom > innerHeight) && "the buttons are out of view",
    !inView(example.querySelector(".picture")) && "the picture is out of view",
    read.length > 0 && !read.some(inView) && "what the step checks is out of view",
    ...tooWide(),
    ...brokenWords(example),
  ].filter(Boolean);
}

// Presses Next through every picture of these rules on the page, and gives their number first.
function stepThrough(rules) {
  const faults = [];
  let pictures = 0;
  // Browsers refuse to change the address hundreds of times in a row.
  address.set = () => {};
  for (const example of document.querySelectorAll(".example")) {
    const id = example.dataset.id;
    if (!rules.includes(id.split("/")[0]) || !Object.values(films[id] ?? {})[0]?.frames.length) continue;
    const scenario = example.closest(".scenario");
    if (!scenario.open) scenario.querySelector("summary").click();
    const choice = scenario.querySelector(".choice select");
    if (choice) {
      choice.selectedIndex = [...scenario.querySelectorAll(".example")].indexOf(example);
      choice.dispatchEvent(new Event("change"));
    }
    const slider = example.querySelector(".controls input");
    slider.value = 0;
    slider.dispatchEvent(new Event("input"));
    for (let at = 0; at <= Number(slider.max); at++, pictures++) {
      faults.push(...viewFaults(example).map((fault) => `${id}, picture ${at + 1}: ${fault}`));
      example.querySelector(".next").click();
    }
  }
  return [pictures, ...faults];
}
