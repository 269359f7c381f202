// Colours and numbers the lines behind a textarea. Tab is left alone, so the keyboard is never trapped.

const TOKEN = /(?<comment>(?<!\S)#.*)|(?<value>\{\{.*?\}\}|\{%.*?%\})|(?<maths>\$[^$]+\$)|(?<key>(?<=^[ -]*|[{,] *)\w+(?=:( |$)))|(?<figure>(?<![\w.])\d+(\.\d+)?)/g;
const PROSE = ["value", "maths"];
const LONGEST_COLOURED = 2000;

function coloured(text, isProse) {
  const line = document.createElement("div");
  let end = 0;
  for (const match of text.length > LONGEST_COLOURED ? [] : text.matchAll(TOKEN)) {
    const className = Object.keys(match.groups).find((name) => match.groups[name]);
    if (isProse && !PROSE.includes(className)) continue;
    line.append(text.slice(end, match.index), Object.assign(document.createElement("span"), { className, textContent: match[0] }));
    end = match.index + match[0].length;
  }
  line.append(text.slice(end));
  return line;
}

/** Each line, and whether it lies in a block of text that began with | or >. */
function classified(source) {
  let blockIndent = null;
  return source.split("\n").map((text) => {
    const indent = text.search(/\S/);
    const isProse = blockIndent !== null && (indent < 0 || indent > blockIndent);
    if (!isProse) blockIndent = /: [|>][+-]?\s*$/.test(text) ? indent : null;
    return { text, isProse };
  });
}

export class Code {
  #lines = [];

  constructor(box) {
    this.box = box;
    this.copy = box.previousElementSibling;
    box.parentElement.classList.add("is-highlighted");
    box.addEventListener("input", () => this.paint());
    box.addEventListener("keydown", (event) => this.#keepIndent(event));
    this.paint();
  }

  /** Only the lines that changed are made again, which keeps typing quick in a long text. */
  paint() {
    const [old, lines] = [this.#lines, classified(this.box.value)];
    const same = (a, b) => a.text === b.text && a.isProse === b.isProse;
    const shorter = Math.min(old.length, lines.length);
    let [head, tail] = [0, 0];
    while (head < shorter && same(old[head], lines[head])) head += 1;
    while (head + tail < shorter && same(old.at(-1 - tail), lines.at(-1 - tail))) tail += 1;
    for (const line of [...this.copy.children].slice(head, old.length - tail)) line.remove();
    const fresh = new DocumentFragment();
    for (const { text, isProse } of lines.slice(head, lines.length - tail)) fresh.append(coloured(text, isProse));
    this.copy.insertBefore(fresh, this.copy.children[head] ?? null);
    this.#lines = lines;
    this.box.scrollTop = 0;
  }

  markFault(number) {
    this.copy.querySelector(".at-fault")?.classList.remove("at-fault");
    if (number) this.copy.children[number - 1]?.classList.add("at-fault");
  }

  goTo(number) {
    const end = this.#lines.slice(0, number).reduce((length, { text }) => length + text.length + 1, -1);
    this.box.focus({ preventScroll: true });
    this.box.setSelectionRange(end, end);
    this.copy.children[number - 1]?.scrollIntoView({ block: "nearest" });
  }

  #keepIndent(event) {
    if (event.key !== "Enter" || event.isComposing || event.ctrlKey || event.metaKey) return;
    const before = this.box.value.slice(0, this.box.selectionStart);
    const indent = before.slice(before.lastIndexOf("\n") + 1).match(/^ *(- )?/)[0].length;
    // No newer call keeps the browser's undo history.
    if (indent && document.execCommand("insertText", false, `\n${" ".repeat(indent)}`)) event.preventDefault();
  }
}
