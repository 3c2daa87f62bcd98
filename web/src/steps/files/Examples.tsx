import mentors from "../../../../examples/mentors.json?raw";
import projects from "../../../examples/projects.csv?raw";
import pupils from "../../../examples/pupils.csv?raw";
import students from "../../../examples/students.csv?raw";
import supervisors from "../../../examples/supervisors.csv?raw";
import workshops from "../../../examples/workshops.csv?raw";
import { goTo } from "../../state/journey.ts";
import { openExample, textFile } from "../../state/uploads.ts";

const EXAMPLES = [
  {
    title: "School workshops",
    about: "Pupils give three choices on a form.",
    files: [textFile("pupils.csv", pupils), textFile("workshops.csv", workshops)],
  },
  {
    title: "Final-year projects",
    about: "Each supervisor has a limit.",
    files: [
      textFile("students.csv", students),
      textFile("projects.csv", projects),
      textFile("supervisors.csv", supervisors),
    ],
  },
  { title: "Mentoring", about: "Both sides rank each other.", files: [textFile("mentors.json", mentors)] },
];

export function Examples() {
  return (
    <section>
      <h2>Or try an example</h2>
      <div class="answers">
        {EXAMPLES.map(({ title, about, files }) => (
          <button
            key={title}
            type="button"
            onClick={() => {
              openExample(files);
              goTo("Check");
            }}
          >
            <b>{title}</b> <span>{about}</span>
          </button>
        ))}
      </div>
    </section>
  );
}
