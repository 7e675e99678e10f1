"""Calls the browser's TypeScript from a test, so that one set of cases holds for both twins."""

import json
import subprocess

from deno import find_deno_bin

from drillsheet.resources import TEMPLATES

SCRIPTS = TEMPLATES / "scripts"
# The module that each bundle starts from.
SOURCES = {file.stem: file.as_uri() for folder in ("answers", "bundles") for file in (SCRIPTS / folder).iterdir()}
# Importing these registers their functions and figures.
EXTENSIONS = {"bundles/statistics.ts": "", "bundles/distributions.ts": ""}


def in_typescript(imports, function, cases):
    """Maps the arrow function `function` over `cases`, all in one run of deno.

    `imports` maps a module under scripts/ to the names taken from it. Cases and results travel as JSON,
    so NaN and the infinities come back as None.
    """
    lines = [f'import {{ {names} }} from "{(SCRIPTS / module).as_uri()}";' for module, names in imports.items()]
    lines.append("const cases = await new Response(Deno.stdin.readable).json();")
    lines.append(f"console.log(JSON.stringify(await Promise.all(cases.map((one) => ({function})(one)))));")
    done = subprocess.run(
        [find_deno_bin(), "eval", "--quiet", "\n".join(lines)],
        input=json.dumps(cases),
        capture_output=True,
        encoding="utf-8",
        cwd=TEMPLATES.parent,
    )
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def site_data(folder):
    """The course's data and the entry of each question, from one language's folder of a built site."""

    def json_in(script, start):
        text = script.read_text(encoding="utf-8")
        return json.JSONDecoder().raw_decode(text, text.index(start) + len(start))[0]

    entries = [entry for file in (folder / "data" / "questions").iterdir() for entry in json_in(file, "push(...")]
    return json_in(folder / "assets" / "drillsheet" / "course.js", "course: "), entries


_GRADE = """async ({ course, questions, cases, scripts, sources }) => {
  globalThis.drillsheet = { course };
  globalThis.document = { querySelectorAll: () => [] };
  const bundles = Object.values(questions).flatMap(({ problem, bundles }) => problem && bundles || []);
  for (const bundle of bundles) await import(sources[bundle]);
  const { draw } = await import(`${scripts}/questions/draw.ts`);
  const { grade } = await import(`${scripts}/questions/grade.ts`);
  return cases.map(([id, variant, responses]) => grade(draw(questions[id], { variant }), responses));
}"""


def graded_in_browser(folder, cases):
    """The outcome of each (question id, variant, responses), by the browser's code on a built site's data."""
    course, entries = site_data(folder)
    questions = {entry["data"]["id"]: entry["data"] for entry in entries}
    job = {"course": course, "questions": questions, "cases": cases, "scripts": SCRIPTS.as_uri(), "sources": SOURCES}
    return in_typescript({}, _GRADE, [job])[0]


_GRADE_PRINTED = """async ({ course, entries, scripts, sources }) => {
  globalThis.drillsheet = { course };
  globalThis.document = { querySelectorAll: () => [] };
  const bundles = entries.flatMap(({ data }) => data.problem && data.bundles || []);
  for (const bundle of bundles) await import(sources[bundle]);
  const { draw } = await import(`${scripts}/questions/draw.ts`);
  const { grade } = await import(`${scripts}/questions/grade.ts`);
  const failures = [];
  let graded = 0;
  for (const { data } of entries) {
    const variants = Array.from({ length: data.variants }, (_, index) => ({ variant: index + 1 }));
    for (const which of [...variants, ...(data.examples ?? []).map((_, index) => ({ example: index + 1 }))]) {
      const drawn = draw(data, which), filling = { shown: drawn.shown, style: course.style, words: course.words };
      const parts = drawn.texts.parts.filter((part) => ["number", "yes_no"].includes(part.field));
      for (const bare of [false, true]) {
        const typed = Object.fromEntries(parts.map(({ name, isList }) => [
          name,
          [drawn.shown[name].value].flat().map((value, index) =>
            typeof value === "boolean" ? (value ? "yes" : "no")
              : slotText({ name, bare, index: isList ? index : undefined }, filling)),
        ]));
        const choices = drawn.texts.parts.filter((part) => part.field === "choice");
        for (const { name, why } of choices) typed[name] = why.map((_, at) => (drawn.shown[name].value >> at & 1) > 0);
        const { marks } = grade(drawn, typed);
        for (const { name } of [...parts, ...choices]) {
          graded++;
          const own = [drawn.scope.value(name)].flat(), sent = [drawn.shown[name].value].flat();
          const agrees = own.every((value, index) => Math.abs(value - sent[index]) <= 1e-9 * Math.abs(value));
          if (marks[name]?.verdict !== "right" || !agrees) failures.push([data.id, which, name, typed[name], own]);
        }
      }
    }
  }
  return { graded, failures: failures.slice(0, 5) };
}"""


def printed_answers_graded(course, entries):
    """Types back what the solution of each variant and example prints, with and without its unit.

    Gives the number of parts `graded`, and the first `failures`.
    """
    job = {"course": course, "entries": entries, "scripts": SCRIPTS.as_uri(), "sources": SOURCES}
    return in_typescript({"document/slots.ts": "slotText"}, _GRADE_PRINTED, [job])[0]
