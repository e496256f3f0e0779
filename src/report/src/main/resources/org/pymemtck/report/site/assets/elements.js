// Builders of elements. Children that are strings stay text, and empty ones are left out.
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children.flat().filter(Boolean));
  return element;
}

const html = (tag, attributes, ...children) => fill(document.createElement(tag), attributes, children);

const svg = (tag, attributes, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

// The classes are a string, or a list in which false stands for none.
const box = (classes, ...children) => html("div", { class: [classes].flat().filter(Boolean).join(" ") }, ...children);

const figure = (number) => number.toLocaleString("en");
const counted = (number, noun) => `${figure(number)} ${noun}${number === 1 ? "" : "s"}`;
const timesOf = (number) => (number > 1 ? ` ×${figure(number)}` : "");
const formerly = (text) => html("span", { class: "was" }, `${text}→`);
