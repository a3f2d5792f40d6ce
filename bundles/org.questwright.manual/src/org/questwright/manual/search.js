// Searches the manual. The index is loaded as a script, since a page from a file cannot fetch.
const field = document.getElementById("search");
const found = document.getElementById("found");
const page = document.getElementById("page");

function search() {
  const words = field.value.toLowerCase().split(/\s+/).filter(word => word);
  const has = text => words.every(word => text.toLowerCase().includes(word));
  // Headings come first. A long passage has the words more easily by chance.
  const rank = (heading, text) => (has(heading) ? heading.length : 1000 + text.length);
  page.hidden = words.length > 0;
  found.hidden = !page.hidden;
  if (found.hidden || typeof passages === "undefined") return;
  const hits = passages.filter(([, , heading, text]) => has(heading + " " + text));
  found.textContent = hits.length ? "" : "Nothing was found.";
  for (const [address, title, heading, text] of hits.sort((a, b) => rank(a[2], a[3]) - rank(b[2], b[3])).slice(0, 40)) {
    const entry = found.appendChild(document.createElement("p"));
    const link = entry.appendChild(document.createElement("a"));
    link.href = field.dataset.root + address;
    link.textContent = heading;
    link.onclick = () => { field.value = ""; search(); };
    entry.appendChild(document.createElement("small")).textContent = title + ": " + text.slice(0, 160);
  }
}

field.addEventListener("input", search);
field.addEventListener("focus", () => {
  const index = document.createElement("script");
  index.src = field.dataset.root + "passages.js";
  index.onload = search;
  document.head.append(index);
}, { once: true });
