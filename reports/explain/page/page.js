// Shows the report in #data, and evaluates its pinpointing circuits as axioms are unticked.
// Text from the ontology only ever becomes a text node.
"use strict";

const removed = new Set();  // keys of the unticked axioms
const views = [];           // functions that bring a part of the page up to date

const printable = (text) => String(text).replace(
    /[\u0000-\u001f\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g,
    (c) => "\\u" + c.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0"));
const count = (n, noun) => `${n} ${noun}${n === 1 ? "" : noun.endsWith("s") ? "es" : "s"}`;
const keyOf = (axiom) => JSON.stringify([axiom.file, axiom.line, axiom.text]);
const refresh = () => views.forEach((view) => view());

// `name` is a tag with an optional class, as in "div.card".
function add(parent, name, text) {
  const [tag, className] = name.split(".");
  const element = parent.appendChild(document.createElement(tag));
  if (className) element.className = className;
  if (text !== undefined) element.textContent = printable(text);
  return element;
}

function watch(view) {
  views.push(view);
  view();
}

// Fills a collapsed part when it is first opened.
function addFolded(parent, title, fill) {
  const details = add(parent, "details");
  add(details, "summary", title);
  details.addEventListener("toggle", () => fill(details), {once: true});
}

// Shows a long list a page at a time.
function addPaged(parent, items, show, start = 0) {
  const end = Math.min(start + 25, items.length);
  for (let at = start; at < end; ++at) show(items[at], at);
  if (end === items.length) return;
  const more = add(parent, "button", `Show more of the other ${items.length - end}`);
  more.onclick = () => {
    more.remove();
    addPaged(parent, items, show, end);
  };
}

function addAxiom(parent, axiom, depth = 0, lead = "") {
  const row = add(parent, "label.axiom");
  row.style.marginLeft = `${Math.min(depth, 10) * 0.9}em`;
  const box = add(row, "input");
  box.type = "checkbox";
  add(row, "span.text", lead + axiom.text);
  const places = add(row, "span.place");
  (axiom.places ?? [axiom]).forEach((place, at) => {
    add(places, "span", (at > 0 ? ", " : "") + place.file);
    add(places, "span.line", `:${place.line}`);
  });
  const key = keyOf(axiom);
  box.onchange = () => {
    box.checked ? removed.delete(key) : removed.add(key);
    refresh();
  };
  watch(() => box.checked = !row.classList.toggle("removed", removed.has(key)));
}

function addRemedy(parent, title, axioms) {
  const card = add(parent, "div.card");
  add(card, "h3", title);
  axioms.forEach((axiom) => addAxiom(card, axiom));
  add(card, "button", "Try it").onclick = () => {
    removed.clear();
    axioms.forEach((axiom) => removed.add(keyOf(axiom)));
    refresh();
  };
}

const isPresent = (explanation, id) => !removed.has(keyOf(explanation.axioms[id]));

// True or false, or undefined if the formula is missing and the justifications do not tell.
function survives(explanation) {
  const present = (id) => isPresent(explanation, id);
  if (!explanation.entailed || removed.size === 0) return explanation.entailed;
  if (!explanation.formula) {
    if (explanation.justifications.some((ids) => ids.every(present))) return true;
    return explanation.cut?.includes("justifications") ? undefined : false;
  }
  const values = [];
  const holds = (input) => values[input];
  for (const gate of explanation.formula.gates) {
    values.push(gate.and?.every(holds) ?? gate.or?.some(holds) ?? present(gate.axiom));
  }
  return values[explanation.formula.output];
}

function verdictOf(explanation) {
  if (!explanation.entailed) return explanation.sub ? "Does not follow" : "There is no clash";
  const holds = survives(explanation);
  if (holds === undefined) return "Unknown: it may have another justification";
  if (removed.size === 0) return "Follows. Untick axioms to see whether it survives.";
  return `${holds ? "Still follows" : "No longer follows"} without ${count(removed.size, "axiom")}`;
}

// Draws the goal on top, with a line down to each premise. A premise that is shared is drawn once.
function addProof(parent, explanation) {
  const steps = explanation.proof;
  add(parent, "h2", `A smallest proof, ${count(steps.length, "step")}`);
  const drawing = add(parent, "div.proof");
  const boxes = [];
  const links = [];
  for (const pending = [[steps.length - 1, 0]]; pending.length > 0;) {
    const [at, depth, user] = pending.pop();
    if (user !== undefined) links.push([user, at, at in boxes]);
    if (at in boxes) continue;
    const box = boxes[at] = add(drawing, "div.step");
    box.style.marginLeft = `${1 + Math.min(depth, 14) * 1.1}em`;
    add(box, "div.conclusion", steps[at].conclusion);
    add(box, "div.reason", steps[at].reason || steps[at].rule);
    steps[at].axioms.forEach((id) => addAxiom(box, explanation.axioms[id]));
    steps[at].premises.forEach((premise) => pending.push([premise, depth + 1, at]));
  }
  watch(() => {
    const sound = [];
    steps.forEach((step, at) => {
      sound[at] = step.premises.every((premise) => sound[premise]) &&
                  step.axioms.every((id) => isPresent(explanation, id));
      boxes[at]?.classList.toggle("broken", !sound[at]);
    });
  });

  const shape = (owner, tag, attributes) => {
    const element = owner.appendChild(document.createElementNS("http://www.w3.org/2000/svg", tag));
    Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
    return element;
  };
  const svg = shape(drawing, "svg", {"aria-hidden": true});
  const draw = () => {
    const frames = boxes.map((box) => [box.offsetLeft, box.offsetTop, box.offsetHeight]);
    svg.replaceChildren();
    for (const [user, premise, shared] of links) {
      const [[x, top, height], [toX, toTop]] = [frames[user], frames[premise]];
      const [y, toY] = [top + height, toTop + 16];
      const beside = shared || toX <= x;
      const d = beside ? `M${x},${y - 8} H${Math.min(x, toX) - 9} V${toY} H${toX}`
                       : `M${x + 7},${y} V${toY - 6} q0,6 6,6 H${toX}`;
      shape(svg, "path", {d, class: shared ? "shared" : ""});
      shape(svg, "circle", {cx: toX, cy: toY, r: 3});
    }
  };
  draw();
  new ResizeObserver(draw).observe(drawing);
}

function addNearMiss(parent, {nearMiss, axioms, ...question}) {
  if (nearMiss.converse) add(parent, "p", "The converse holds.");
  if (nearMiss.sharedSuperclasses.length > 0) add(parent, "h2", "Nearest shared superclasses");
  nearMiss.sharedSuperclasses.forEach((shared) => add(parent, "p", shared.text));
  if (nearMiss.definitions.length > 0) add(parent, "h2", "What it would take");
  for (const {axiom, conjuncts} of nearMiss.definitions) {
    const card = add(parent, "div.card");
    add(card, "h3", (axioms[axiom] ?? question.super).text);
    conjuncts.forEach(({text, holds}) => add(card, "p", `${holds ? "✓ has" : "✗ lacks"} ${text}`));
  }
}

function addSets(parent, explanation) {
  const {axioms, justifications, repairs} = explanation;
  const tally = (key, noun) => count(explanation[key].length, noun) +
      (explanation.cut?.includes(key) ? " shown; the list was cut" : ", all shown");
  add(parent, "h2", tally("justifications", "justification"));
  const list = add(parent, "div");
  addPaged(list, justifications, (ids, at) => {
    const card = add(list, "div.card");
    add(card, "h3", `${at + 1}. ${count(ids.length, "axiom")}`);
    const outline = explanation.outlines?.[at] ?? ids.map((id) => [id, 0]);
    outline.forEach(([id, depth]) => addAxiom(card, axioms[id], depth));
    watch(() => card.classList.toggle("broken", !ids.every((id) => isPresent(explanation, id))));
  });
  if (repairs) {
    add(parent, "h2", tally("repairs", "repair"));
    const remedies = add(parent, "div");
    addPaged(remedies, repairs, (ids, at) => addRemedy(
        remedies, `Repair ${at + 1}. Remove ${count(ids.length, "axiom")}`, ids.map((id) => axioms[id])));
  }
  addFolded(parent, `All ${count(axioms.length, "axiom")} that the proofs can use`, (details) => {
    const card = add(details, "div.card");
    axioms.forEach((axiom) => addAxiom(card, axiom));
  });
}

function claimOf({sub, super: sup, claim, entailed}) {
  if (claim) return claim;
  if (!sub) return `The input is ${entailed ? "inconsistent" : "consistent"}`;
  return `${sub.text} ${entailed ? "⊑" : "⋢"} ${sup.text}`;
}

function addExplanation(parent, explanation) {
  const section = add(parent, "section");
  add(section, "h1", claimOf(explanation));
  const status = add(section, "p.status");
  watch(() => {
    status.textContent = verdictOf(explanation);
    status.classList.toggle("gone", survives(explanation) === false);
  });
  const {weight, weighedBy, count, interrupted} = explanation;
  if (weighedBy) add(section, "p", `Weight (${weighedBy}), with all axioms: ${count ?? JSON.stringify(weight)}`);
  if (interrupted) add(section, "p.note", `This is incomplete: ${interrupted}`);
  if (explanation.nearMiss) addNearMiss(section, explanation);
  if (explanation.entailed) {
    const columns = add(section, "div.columns");
    addSets(add(columns, "div"), explanation);
    if (explanation.proof) addProof(add(columns, "div"), explanation);
  }
  return section;
}

// The length of a list that may have been cut.
const lengthOf = (owner, key) => owner[key + "Count"] ?? owner[key].length;

function sentenceOf(failure) {
  if (failure.kind === "inconsistent") return "The ontology is inconsistent";
  const more = lengthOf(failure, "subjects") - 4;
  const names = failure.subjects.slice(0, 4).map((subject) => subject.text).join(", ") +
      (more > 0 ? ` and ${more} more` : "");
  if (failure.kind === "equivalent") return `Equivalent, but not asserted so: ${names}`;
  const heirs = lengthOf(failure, "heirs");
  return `Unsatisfiable: ${names}` + (heirs > 0 ? `, and therefore ${heirs} more` : "");
}

function addFailure(parent, failure, axioms) {
  const card = add(parent, "div.card");
  add(card, "h3", sentenceOf(failure));
  failure.cause.forEach((id, at) => addAxiom(card, axioms[id], failure.depths?.[at]));
  watch(() => card.classList.toggle("broken", failure.cause.some((id) => removed.has(keyOf(axioms[id])))));
}

// A diagnosis and a check both open with these.
function addSuspects(parent, report) {
  const {axioms, suspects, examples, mistakes, failureCount} = report;
  examples.slice(0, Math.max(3, mistakes)).forEach((example, at) => {
    const {axiom, cures} = suspects[at];
    const section = add(parent, "section.suspect");
    add(section, "h2", `Suspect ${at + 1}${at < mistakes ? "" : ", less likely"}: ` +
        (cures > 0 ? `removing it ends ${cures} of ${count(failureCount, "failure")}`
                   : "its failures go only if another suspect goes too"));
    addAxiom(add(section, "div.card"), axioms[axiom]);
    if (at < mistakes) addFailure(section, example, axioms);
    else addFolded(section, "Why", (details) => addFailure(details, example, axioms));
  });
  for (const [key, title] of [["inBaseline", "The baseline already had"],
                              ["fromTrusted", "The trusted axioms alone cause"]]) {
    if (report[key].length === 0) continue;
    addFolded(parent, `${title} ${count(lengthOf(report, key), "failure")}`,
              (details) => addPaged(details, report[key], (one) => add(details, "p", sentenceOf(one))));
  }
  if (suspects.length > 3) {
    addFolded(parent, `All ${count(suspects.length, "suspect")}`, (details) => addPaged(
        details, suspects, ({axiom, cures}) => addAxiom(details, axioms[axiom], 0, `cures ${cures}: `)));
  }
}

function addNoteOnRoots(parent, report) {
  if (!report.sampled && !report.rootsCount && !report.failuresCount) return;
  add(parent, "p.note", "These are some of the root causes; --all-roots lists every one.");
}

function addCheck(parent, check) {
  add(parent, "h1", check.passed ? "The check passed" : `The check failed: ${count(check.failureCount, "failure")}`);
  addSuspects(parent, check);
  if (!check.passed) add(parent, "h2", "Root causes");
  addNoteOnRoots(parent, check);
  const list = add(parent, "div");
  addPaged(list, check.failures, (failure) => addFailure(list, failure, check.axioms));
  if (check.warnings.length > 0) add(parent, "h2", count(lengthOf(check, "warnings"), "warning"));
  const warnings = add(parent, "div");
  addPaged(warnings, check.warnings, ({file, line, message}) => add(warnings, "p", `${file}:${line}: ${message}`));
}

function addDiagnosis(parent, diagnosis) {
  const {axioms, roots, derived, cure} = diagnosis;
  add(parent, "h1", diagnosis.consistent ? count(diagnosis.unsatisfiable, "unsatisfiable class")
                                         : "Every class is unsatisfiable");
  addSuspects(parent, diagnosis);
  if (cure?.axioms.length > 0) {
    add(parent, "h2", cure.verified ? "A cure, confirmed by reasoning again" : "A partial cure");
    addRemedy(parent, `Remove ${count(cure.axioms.length, "axiom")}`, cure.axioms.map((id) => axioms[id]));
  }
  if (diagnosis.consistent && roots.length > 0) {
    add(parent, "h2", `${diagnosis.rootsExact ? "" : "At least "}${count(lengthOf(diagnosis, "roots"), "root")}, ` +
                      `and ${lengthOf(diagnosis, "derived")} inheriting a fault`);
  }
  addNoteOnRoots(parent, diagnosis);
  const list = add(parent, "div");
  addPaged(list, roots, (root, at) => {
    const section = addExplanation(list, root.explanation);
    if (root.dependants === 0) return;
    const heirs = derived.filter((heir) => heir.roots.includes(at));
    const title = `Inherited by ${roots.length > 1 ? "at least " : ""}${count(root.dependants, "class")}`;
    addFolded(section, title, (details) => addPaged(details, heirs, (heir) => add(details, "p", heir.class.text)));
  });
}

function showReport() {
  const lines = document.getElementById("data").textContent.split("\n");
  const reports = lines.filter((line) => line).map((line) => JSON.parse(line));
  const main = document.querySelector("main");
  const diagnosis = reports.find((report) => report.roots);
  const check = reports.find((report) => report.failures);
  const explanations = diagnosis ? diagnosis.roots.map((root) => root.explanation) : reports;
  const single = !diagnosis && !check && reports.length === 1;
  document.title = printable(single ? claimOf(reports[0]) : check ? "Check" : diagnosis ? "Diagnosis" : "Explanations");
  main.classList.toggle("single", single);
  if (reports.some((report) => !report.covered)) {
    add(main, "p.note", "The logic does not cover all of the input, so something may be missed.");
  }
  if (check) addCheck(main, check);
  else if (diagnosis) addDiagnosis(main, diagnosis);
  else addPaged(main, reports, (report) => addExplanation(main, report));

  const reset = document.getElementById("reset");
  reset.onclick = () => {
    removed.clear();
    refresh();
  };
  watch(() => {
    const stands = ({cause}) => cause.every((id) => !removed.has(keyOf(check.axioms[id])));
    const left = (check ? check.failures.filter(stands) : explanations.filter((one) => survives(one) !== false)).length;
    document.getElementById("verdict").textContent = single ? verdictOf(reports[0]) :
        check ? `${left} of the ${count(check.failures.length, "cause")} shown left` :
        diagnosis ? `${left} of ${count(explanations.length, "root")} left` :
                    `${left} of ${count(explanations.length, "consequence")} still follow`;
    document.querySelector("header").classList.toggle("gone", left === 0);
    reset.disabled = removed.size === 0;
  });
}

showReport();
