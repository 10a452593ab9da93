// Chooses a shop, submits jobs, follows the one that the address names after its #, and lists the recent ones.
import * as api from "./api.js";
import { showFollowUps } from "./follow-ups.js";
import { showReview } from "./review.js";
import * as shop from "./shop.js";
import { TRAVEL, amount, byId, element, gap, hasEnded, hasPlan, shopName, showJob, showList, state } from "./view.js";

const RECENT_JOBS = 10;
const STORED_SHOPS = 50;
const LIST_EVERY_MS = 3000;
const PICTURE_EVERY_MS = 2000;
const SUGGESTED = ":is([name^=lambda], [name=maxRelocations])";
const INVITATION = byId("state").textContent;

const form = byId("solve-form");
const ticked = new Set();
const watchedPath = () => `jobs/${encodeURIComponent(location.hash.slice(1))}`;
let watching = 0;
let listed = "";
let reading = Promise.resolve();

function showProblem(problem) {
  if (problem.status === 401) {
    const refused = api.hasKey();
    api.forgetKey();
    byId("forget-key").hidden = true;
    byId("key-form").hidden = false;
    byId("key").focus();
    showList("problem", refused ? "The service does not know this API key." : null);
    return;
  }
  showList("problem", problem.message, problem.errors);
  for (const field of form.querySelectorAll("[name]")) {
    if (problem.errors?.some((fault) => fault.pointer === `/${field.name}`)) {
      field.setAttribute("aria-invalid", "true");
      field.closest("details")?.setAttribute("open", "");
    }
  }
  byId("problem").scrollIntoView({ block: "nearest" });
}

/** An event handler that clears the last problem, and shows the next. */
const attempt = (action) => async (event) => {
  event?.preventDefault();
  showList("problem", null);
  form.querySelectorAll("[aria-invalid]").forEach((field) => field.removeAttribute("aria-invalid"));
  try {
    await action(event);
  } catch (problem) {
    showProblem(problem);
  }
};

function showFaults() {
  const errors = shop.result?.errors ?? [];
  showList("problem", errors.length ? "The files cannot be used as they are read now:" : null, errors);
}

/** Carries out a change of the shop or of its mapping, after those before it, and shows the outcome. */
function read(change) {
  const run = attempt(async () => {
    byId("review").ariaBusy = "true";
    try {
      await change();
      showFaults();
    } finally {
      byId("review").ariaBusy = null;
      showReview(read);
      suggestParameters();
      byId("solve").textContent = shop.result?.questions.length ? "Accept the answers and solve" : "Solve";
    }
  });
  reading = reading.then(() => run());
}

/**
 * Where only travel is counted, a penalty in money has no place in the objective. Moves are then free too, so a shop
 * with no layout today gets one layout for all periods. What was typed stays.
 */
function suggestParameters() {
  const instance = shop.result?.instance;
  for (const field of form.querySelectorAll(`${SUGGESTED}:not([data-typed])`)) {
    const zero = TRAVEL.has(instance?.currency) && (field.name !== "maxRelocations" || !instance.initialLayout?.length);
    field.value = zero ? 0 : field.defaultValue;
  }
}

/** Reads a shop from one of the three sources, and clears the other two. */
function chooseFrom(source, choose) {
  ["files", "example", "stored"].filter((id) => id !== source).forEach((id) => (byId(id).value = ""));
  byId("review").open = true;
  read(choose);
}

async function fileAt(path, name) {
  return new File([await (await api.call(path)).blob()], name);
}

async function chooseExample() {
  const paths = byId("example").selectedOptions[0]?.dataset.files?.split(" ");
  if (paths) {
    await shop.choose(await Promise.all(paths.map((path) => fileAt(new URL(`examples/${path}`, import.meta.url), path.split("/").pop()))));
  }
}

function chooseFiles() {
  const files = [...byId("files").files];
  if (files.length) {
    chooseFrom("files", () => shop.choose(files));
  }
}

function chooseStored() {
  const id = byId("stored").value;
  chooseFrom("stored", async () => shop.choose([await fileAt(`instances/${id}`, "shop.json")], id));
}

async function listStored() {
  const shops = (await api.get(`instances?size=${STORED_SHOPS}`)).items;
  const chosen = byId("stored").value;
  const option = (one) =>
    element("option", { value: one.id }, `${one.name || "Unnamed shop"}, ${one.partCount} parts, ${new Date(one.createdAt).toLocaleString()}`);
  byId("stored-choice").hidden = shops.length === 0;
  byId("stored").replaceChildren(element("option", { value: "", hidden: true }), ...shops.map(option));
  byId("stored").value = chosen;
}

async function loadMapping(file) {
  const text = await file.text();
  let mapping;
  try {
    mapping = JSON.parse(text);
  } catch {
    throw new Error(`${file.name} is no mapping: it is not JSON.`);
  }
  await shop.useMapping(mapping);
}

async function solve() {
  // Only suggestions that were on the page when the button was pressed are accepted by it.
  const seen = shop.result?.questions.length > 0;
  byId("solve").disabled = true;
  // The last job's figures must not pass for those of a shop that is then refused.
  location.hash = "";
  try {
    await reading;
    if (!shop.result) {
      read(byId("example").value ? chooseExample : () => shop.useMapping(null));
    } else if (seen && shop.result.questions.length) {
      read(shop.acceptSuggestions);
    }
    await reading;
    if (!shop.result?.ready) {
      byId("review").open = true;
      return shop.result && showFaults();
    }
    const order = { instanceId: await shop.store() };
    for (const field of [...form.querySelectorAll("[name]")].filter((one) => one.value !== "")) {
      order[field.name] = field.type === "number" ? field.valueAsNumber : field.value;
    }
    location.hash = (await api.post("jobs", order)).id;
    byId("review").open = false;
    byId("plan").scrollIntoView({ block: "nearest" });
    await listStored();
  } finally {
    byId("solve").disabled = false;
  }
}

/** Follows the job until it ends or another one is picked. A service that is away for a while is waited for. */
async function watch() {
  const turn = ++watching;
  const path = watchedPath();
  const picture = byId("progress");
  let drawnAt = -Infinity;
  let wait = 0;
  let currency;
  byId("job").hidden = picture.hidden = true;
  byId("state").textContent = INVITATION;
  while (location.hash && turn === watching) {
    try {
      const job = await api.get(`${path}?wait=${wait}`);
      currency ??= (await api.get(`instances/${job.instanceId}`)).currency ?? "";
      const due = hasPlan(job) && (hasEnded(job) || performance.now() - drawnAt > PICTURE_EVERY_MS);
      const drawing = due ? await api.localCopy(`${path}/pictures/progress`) : null;
      if (turn !== watching) {
        return;
      }
      showJob(job, currency);
      showFollowUps(job, attempt);
      if (drawing) {
        URL.revokeObjectURL(picture.src);
        Object.assign(picture, { src: drawing, hidden: false });
        drawnAt = performance.now();
      }
      if (hasEnded(job) || wait === 0) {
        await listRecent();
      }
      if (hasEnded(job)) {
        return;
      }
      wait = 1;
    } catch (problem) {
      if (!api.passes(problem)) {
        return showProblem(problem);
      }
      byId("state").textContent = "The service is not answering. Trying again…";
      await api.pause(LIST_EVERY_MS);
    }
  }
}

function recentRow(job) {
  const tick = element("input", { type: "checkbox", checked: ticked.has(job.id), disabled: !hasPlan(job), ariaLabel: "Compare" });
  tick.onchange = () => {
    ticked[tick.checked ? "add" : "delete"](job.id);
    byId("compare").disabled = ticked.size !== 2;
  };
  const report = element("button", { className: "link", onclick: attempt(() => api.openPage(`jobs/${job.id}/report`)) }, "Report");
  const link = element("a", { href: `#${job.id}` }, shopName(job));
  link.addEventListener("click", () => (byId("review").open = false));
  const cell = (content, className = "") => element("td", { className }, content);
  return element(
    "tr",
    {},
    cell(tick),
    cell(link),
    cell(new Date(job.createdAt).toLocaleString()),
    cell(String(job.parameters.alpha)),
    cell(state(job)),
    cell(amount(job.totalCost), "n"),
    cell(gap(job.gap), "n"),
    cell(hasPlan(job) || hasEnded(job) ? report : "", "n"),
  );
}

async function listRecent() {
  const jobs = (await api.get(`jobs?size=${RECENT_JOBS}`)).items;
  byId("recent").hidden = jobs.length === 0;
  // Rows that are replaced lose the keyboard's focus, so they are left alone unless something has changed.
  if (listed !== JSON.stringify(jobs)) {
    listed = JSON.stringify(jobs);
    [...ticked].filter((id) => !jobs.some((job) => job.id === id)).forEach((id) => ticked.delete(id));
    byId("compare").disabled = ticked.size !== 2;
    byId("recent").querySelector("tbody").replaceChildren(...jobs.map(recentRow));
  }
}

async function start() {
  await listRecent();
  byId("key-form").hidden = true;
  byId("forget-key").hidden = !api.hasKey();
  byId("review").open = !location.hash;
  watch();
  await listStored();
  if (!shop.result && byId("example").value) {
    // A key that may only read cannot have a shop examined, and needs no word on it until it tries.
    reading = chooseExample().then(() => showReview(read), () => {});
  }
}

form.onsubmit = attempt(solve);
form.querySelectorAll(SUGGESTED).forEach((field) => (field.oninput = () => (field.dataset.typed = "")));
byId("files").onchange = chooseFiles;
byId("example").onchange = () => chooseFrom("example", chooseExample);
byId("stored").onchange = chooseStored;
document.ondragover = (event) => event.preventDefault();
document.ondrop = (event) => {
  event.preventDefault();
  if (event.dataTransfer.files.length) {
    byId("files").files = event.dataTransfer.files;
    chooseFiles();
  }
};
byId("accept").onclick = () => read(shop.acceptSuggestions);
byId("save-mapping").onclick = () => api.save(new Blob([`${JSON.stringify(shop.result.mapping, null, 2)}\n`]), "mapping.json");
byId("load-mapping").onclick = () => byId("mapping-file").click();
byId("mapping-file").onchange = () => {
  const [file] = byId("mapping-file").files;
  byId("mapping-file").value = "";
  read(() => loadMapping(file));
};
byId("shop-workbook").onclick = attempt(async () => {
  await api.download(`instances/${await shop.store()}/workbook`, "shop.xlsx");
  await listStored();
});
byId("template").onclick = attempt(() => api.download("instances/template", "cellwright-template.xlsx"));
byId("stop").onclick = attempt(() => api.post(`${watchedPath()}/cancel`));
byId("report").onclick = attempt(() => api.openPage(`${watchedPath()}/report`));
byId("workbook").onclick = attempt(() => api.download(`${watchedPath()}/workbook`, "plan.xlsx"));
byId("compare").onclick = attempt(() => api.openPage(`jobs/${[...ticked].join("/comparison/")}/report`));
byId("key-form").onsubmit = attempt(() => {
  api.useKey(byId("key").value);
  byId("key").value = "";
  return start();
});
byId("forget-key").onclick = () => {
  api.forgetKey();
  location.reload();
};
window.onhashchange = watch;
setInterval(() => {
  if (byId("key-form").hidden && !document.hidden) {
    listRecent().catch((problem) => api.passes(problem) || showProblem(problem));
  }
}, LIST_EVERY_MS);
start().catch(showProblem);
