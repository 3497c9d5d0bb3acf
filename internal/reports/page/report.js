"use strict";
const root = document.documentElement;
const byId = (id) => document.getElementById(id);
const all = (selector) => [...document.querySelectorAll(selector)];
const findings = all(".finding");
const tiles = all(".tile");
const pressed = (button) => button.getAttribute("aria-pressed") === "true";
root.classList.add("js");

// Storage throws where a CI server shows the page in a sandbox.
function remember(storage, key, value) {
  try { window[storage].setItem("cydiff " + key, JSON.stringify(value)); } catch {}
}
function recall(storage, key) {
  try { return JSON.parse(window[storage].getItem("cydiff " + key)); } catch { return null; }
}

function setTheme(theme) {
  if (theme) root.dataset.theme = theme;
  byId("theme").setAttribute("aria-pressed", theme ? theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches);
}
setTheme(recall("localStorage", "theme"));
byId("theme").onclick = () => {
  setTheme(pressed(byId("theme")) ? "light" : "dark");
  remember("localStorage", "theme", root.dataset.theme);
};

// Search reads what a finding says, but not the headings and buttons that all findings share.
const searchable = new Map(findings.map((finding) => {
  const parts = finding.querySelectorAll("summary h3, .tag, .meta, .remark, .query, .setup, .error, .wide, .rows, .prose code");
  return [finding, [...parts].map((part) => part.textContent).join(" ").toLowerCase()];
}));
const shown = () => findings.filter((finding) => !finding.hidden);

function filter() {
  if (!findings.length) return;
  const words = byId("search").value.toLowerCase().split(/\s+/);
  const statuses = tiles.filter(pressed).map((tile) => tile.dataset.status);
  const kind = byId("kind").value;
  for (const finding of findings) {
    finding.hidden = !((!statuses.length || statuses.includes(finding.dataset.status)) &&
      (!kind || kind === finding.dataset.kind) &&
      words.every((word) => searchable.get(finding).includes(word)));
  }
  byId("shown").textContent = shown().length + " of " + findings.length;
  byId("nothing").hidden = shown().length > 0;
  labelExpand();
}

function labelExpand() {
  byId("expand").textContent = shown().every((finding) => finding.open) ? "Close all" : "Open all";
}

function clearFilter() {
  byId("search").value = byId("kind").value = "";
  for (const tile of tiles) tile.setAttribute("aria-pressed", false);
  filter();
}

function followLink() {
  const finding = findings.find((f) => "#" + f.id === location.hash);
  if (!finding) return;
  if (finding.hidden) clearFilter();
  finding.open = true;
  finding.scrollIntoView();
}

let toastTimer;
async function copy(button) {
  const text = JSON.parse(button.dataset.copy);
  let copied = true;
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // Pages served over plain HTTP have no clipboard API.
    const fill = (event) => { event.clipboardData.setData("text/plain", text); event.preventDefault(); };
    document.addEventListener("copy", fill);
    copied = document.execCommand("copy");
    document.removeEventListener("copy", fill);
  }
  byId("toast").textContent = copied ? "Copied" : "The browser refused to copy. The text is under Reproducer.";
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => { byId("toast").textContent = ""; }, 2500);
}

function onKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === "Escape") return clearFilter();
  if (event.target.matches("input, select")) return;
  if (event.key === "/") {
    event.preventDefault();
    byId("search").focus();
  } else if (event.key === "j" || event.key === "k") {
    const at = shown().indexOf(event.target.closest(".finding"));
    shown()[Math.max(at + (event.key === "j" ? 1 : -1), 0)]?.querySelector("summary").focus();
  }
}

// While the campaign runs, the page reloads whenever its reader has left it alone for a while.
function followCampaign() {
  const view = recall("sessionStorage", location.pathname);
  remember("sessionStorage", location.pathname, null);
  if (view?.search !== undefined && findings.length) {
    byId("search").value = view.search;
    byId("kind").value = view.kind;
    tiles.forEach((tile, i) => tile.setAttribute("aria-pressed", view.tiles[i]));
    for (const finding of findings) {
      finding.querySelectorAll("details").forEach((fold, i) => { fold.open = view.open.includes(finding.id + " " + i); });
      finding.open = view.open.includes(finding.id);
    }
    filter();
  } else {
    followLink();
  }
  const silentFor = Date.now() / 1000 - root.dataset.updated;
  if (root.dataset.state !== "running" || silentFor > 900) return;
  let touched = Date.now();
  for (const type of ["keydown", "pointermove", "pointerdown", "scroll"]) addEventListener(type, () => { touched = Date.now(); });
  setInterval(() => {
    if (Date.now() - touched < 30000 || !getSelection().isCollapsed) return;
    remember("sessionStorage", location.pathname, {
      search: byId("search")?.value,
      kind: byId("kind")?.value,
      tiles: tiles.map(pressed),
      open: findings.filter((f) => f.open).flatMap((f) =>
        [f.id, ...[...f.querySelectorAll("details")].map((fold, i) => fold.open && f.id + " " + i)]),
    });
    location.reload();
  }, 5000);
}

if (findings.length) {
  byId("search").oninput = byId("kind").onchange = filter;
  byId("clear").onclick = clearFilter;
  byId("expand").onclick = () => {
    const open = !shown().every((finding) => finding.open);
    for (const finding of shown()) finding.open = open;
  };
  for (const finding of findings) finding.ontoggle = labelExpand;
  for (const tile of tiles) tile.onclick = () => { tile.setAttribute("aria-pressed", !pressed(tile)); filter(); };
  for (const button of all("[data-copy]")) button.onclick = () => copy(button);
  addEventListener("keydown", onKey);
  addEventListener("hashchange", followLink);
  filter();
}
followCampaign();
