// What to ask on a form, as two small tables that can be saved and filled in.
import { download } from "../../state/uploads.ts";

const TEMPLATES = [
  {
    file: "choices.csv",
    title: "Ask each person",
    advice:
      "Use drop-down lists, so that every place is spelt one way. Ask for an email address if two people may share a name. Other questions do no harm.",
    headings: ["Student", "First choice", "Second choice", "Third choice"],
    rows: [
      ["Ana Ruiz", "Robotics", "Pottery", "Drama"],
      ["Ben Okoye", "Pottery", "Drama", "Robotics"],
    ],
  },
  {
    file: "places.csv",
    title: "List the places yourself",
    advice: "Add a Minimum or a Supervisor column if you need one.",
    headings: ["Project", "Seats"],
    rows: [
      ["Robotics", "12"],
      ["Pottery", "8"],
      ["Drama", "15"],
    ],
  },
];

export function Template() {
  return (
    <section>
      <h2>No form yet? What to ask</h2>
      <div class="templates">
        {TEMPLATES.map(({ file, title, advice, headings, rows }) => (
          <div key={file} class="card">
            <h3>{title}</h3>
            <table>
              <thead>
                <tr>
                  {headings.map((heading) => (
                    <th key={heading}>{heading}</th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {rows.map((row) => (
                  <tr key={row[0]}>
                    {row.map((cell) => (
                      <td key={cell}>{cell}</td>
                    ))}
                  </tr>
                ))}
              </tbody>
            </table>
            <p class="quiet">{advice}</p>
            <button
              type="button"
              onClick={() => download(file, [headings, ...rows].map((row) => `${row.join()}\r\n`).join(""))}
            >
              Save {file}
            </button>
          </div>
        ))}
      </div>
    </section>
  );
}
