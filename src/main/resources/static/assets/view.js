// Puts jobs and problems on the page. Users' text goes in as text nodes, never as markup.
export const byId = (id) => document.getElementById(id);

export function element(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

/** The labels of a shop that counts travel and no money. */
export const TRAVEL = new Map([["trips", "Trips between cells"], ["metres", "Metres travelled"]]);

export const hasEnded = (job) => job.status !== "QUEUED" && job.status !== "RUNNING";
export const hasPlan = (job) => job.objective != null;
export const shopName = (job) => (job.instanceName || "Unnamed shop") + (job.fixedLayout ? ", on a given layout" : "");

export function amount(value) {
  const digits = value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
  return value == null ? "–" : value.toLocaleString("en", digits);
}

/** Rounded up, so that it never claims more than is proven. */
export function gap(value) {
  const style = { style: "percent", maximumSignificantDigits: 2, roundingMode: "ceil" };
  if (value >= 1e-9 && value < 1e-5) {
    return "0.001%";
  }
  return value == null ? "–" : (value < 1e-9 ? 0 : value).toLocaleString("en", style);
}

export function state(job) {
  return {
    QUEUED: job.placeInQueue ? `number ${job.placeInQueue} in the queue` : "queued",
    RUNNING: "solving",
    CANCELLED: "stopped early",
    FAILED: "failed",
    OPTIMAL: job.fixedLayout ? "best routing of the given layout" : "proven optimal",
    FEASIBLE: job.stopReason === "STALLED" ? "finished early, with no more gains" : "finished",
    INFEASIBLE: job.fixedLayout ? "the given layout allows no plan" : "no plan is possible",
    NO_PLAN_FOUND: "no plan was found in time",
  }[job.outcome ?? job.status];
}

export function showJob(job, currency) {
  byId("job").hidden = false;
  byId("state").textContent = `${shopName(job)}: ${state(job)}`;
  byId("cost-name").textContent = TRAVEL.get(currency) ?? (currency ? `Total cost in ${currency}` : "Total cost");
  byId("cost").textContent = amount(job.totalCost);
  byId("gap").textContent = gap(job.gap);
  byId("figures").textContent = hasPlan(job) && job.bound != null
    ? `Objective ${amount(job.objective)}, proven bound ${amount(job.bound)}. The gap is the most that is left to gain${job.fixedLayout ? " with the given layout" : ""}.`
    : "";
  const reasons = [
    ...(job.failure ? [job.failure.cause, job.failure.remedy] : []),
    ...(job.infeasibility?.causes.map((cause) => cause.detail) ?? []),
    ...(job.infeasibility?.remedies ?? []),
  ];
  byId("reasons").replaceChildren(...reasons.map((reason) => element("li", {}, reason)));
  byId("stop").hidden = hasEnded(job);
  byId("report").disabled = !hasPlan(job) && !hasEnded(job);
  byId("workbook").disabled = !hasPlan(job);
}

function place(fault) {
  const inTable = [fault.sheet, fault.row && `row ${fault.row}`, fault.column && `column ${fault.column}`];
  const words = inTable.filter(Boolean).join(", ") || fault.parameter || (fault.code ? "" : fault.pointer);
  return fault.cell ? `${words} (${fault.cell})` : words;
}

export const faultLine = (fault) => element("li", {}, element("b", {}, place(fault) ? `${place(fault)}: ` : ""), fault.detail);

/** Fills a box with a heading and faults or warnings, each after its place. No heading hides the box. */
export function showList(id, heading, faults = []) {
  byId(id).hidden = !heading;
  byId(id).replaceChildren(element("strong", {}, heading ?? ""), element("ul", {}, ...faults.map(faultLine)));
}
