// Submits jobs, follows the one that the address names after its #, and lists the recent ones.
import * as api from "./api.js";
import { amount, byId, element, gap, hasEnded, hasPlan, shopName, showJob, showList, state } from "./view.js";

const RECENT_JOBS = 10;
const LIST_EVERY_MS = 3000;
const PICTURE_EVERY_MS = 2000;
const INVITATION = byId("state").textContent;

const form = byId("solve-form");
const ticked = new Set();
const watchedPath = () => `jobs/${encodeURIComponent(location.hash.slice(1))}`;
const pause = (ms) => new Promise((resume) => setTimeout(resume, ms));
const passes = (problem) => problem.status === 0 || problem.status >= 502;
let watching = 0;
let listed = "";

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
  event.preventDefault();
  showList("problem", null);
  form.querySelectorAll("[aria-invalid]").forEach((field) => field.removeAttribute("aria-invalid"));
  try {
    await action();
  } catch (problem) {
    showProblem(problem);
  }
};

async function storeShop() {
  const upload = new FormData();
  [...byId("files").files].forEach((file) => upload.append("files", file));
  for (const path of byId("example").selectedOptions[0].dataset.files?.split(" ") ?? []) {
    const file = await api.call(new URL(`examples/${path}`, import.meta.url));
    upload.append("files", await file.blob(), path.split("/").pop());
  }
  return api.post("instances", upload);
}

async function solve() {
  byId("solve").disabled = true;
  showList("warnings", null);
  // The last job's figures must not pass for those of a shop that is then refused.
  location.hash = "";
  try {
    const shop = await storeShop();
    const order = { instanceId: shop.id };
    for (const field of form.querySelectorAll("[name]")) {
      order[field.name] = field.type === "number" ? field.valueAsNumber : field.value;
    }
    location.hash = (await api.post("jobs", order)).id;
    showList("warnings", shop.warnings?.length ? "The shop is valid, but check these:" : null, shop.warnings);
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
  byId("job").hidden = picture.hidden = true;
  byId("state").textContent = INVITATION;
  while (location.hash && turn === watching) {
    try {
      const job = await api.get(`${path}?wait=${wait}`);
      const due = hasPlan(job) && (hasEnded(job) || performance.now() - drawnAt > PICTURE_EVERY_MS);
      const drawing = due ? await api.localCopy(`${path}/pictures/progress`) : null;
      if (turn !== watching) {
        return;
      }
      showJob(job);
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
      if (!passes(problem)) {
        return showProblem(problem);
      }
      byId("state").textContent = "The service is not answering. Trying again…";
      await pause(LIST_EVERY_MS);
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
  const cell = (content, className = "") => element("td", { className }, content);
  return element(
    "tr",
    {},
    cell(tick),
    cell(element("a", { href: `#${job.id}`, onclick: () => showList("warnings", null) }, shopName(job))),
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
  watch();
}

form.onsubmit = attempt(solve);
byId("files").onchange = () => (byId("example").selectedIndex = byId("files").files.length ? 0 : 1);
byId("example").onchange = () => (byId("files").value = "");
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
    listRecent().catch((problem) => passes(problem) || showProblem(problem));
  }
}, LIST_EVERY_MS);
start().catch(showProblem);
