// The engine's questions, as buttons with their outcomes, and what it found wrong.
import type { Fault, Question, Refusal } from "../engine/answers.ts";
import { type Decision, accepted } from "../state/plan.ts";
import { capitalised, grouped } from "../words.ts";
import { OwnCorrection, OwnOrder } from "./OwnAnswer.tsx";

const FAULTS_SHOWN = 10;

type Decide = (decision: Decision) => void;

const placeOf = ({ file, line, column }: Fault) =>
  [file, line && `row ${line}`, column && `column ${column}`].filter(Boolean).join(", ");

function Asked({ question, onDecide }: { question: Question; onDecide: Decide }) {
  // What follows the question shows the rows that it is about.
  const [, asked = question.text, evidence] = /^(.*?\?) ((?:Row \d|They say).*)$/su.exec(question.text) ?? [];
  return (
    <fieldset class="card question">
      <legend>{capitalised(asked)}</legend>
      {evidence && <p class="evidence">{evidence}</p>}
      {question.own_answer?.kind === "correction" && question.problem && (
        <p class="evidence quiet">First seen in {placeOf(question.problem)}.</p>
      )}
      <div class="answers">
        {question.options.map((option) => (
          <button
            key={option.label}
            type="button"
            onClick={() => onDecide(accepted({ ...option, label: `${asked} ${capitalised(option.label)}` }))}
          >
            <b>{capitalised(option.label)}</b> {option.outcome && <span>{capitalised(option.outcome)}</span>}
          </button>
        ))}
      </div>
      {question.own_answer?.kind === "correction" && <OwnCorrection asked={question.own_answer} onDecide={onDecide} />}
      {question.own_answer?.kind === "order" && <OwnOrder asked={question.own_answer} onDecide={onDecide} />}
    </fieldset>
  );
}

function Faults({ faults }: { faults: Fault[] }) {
  return (
    <ul class="faults">
      {faults.slice(0, FAULTS_SHOWN).map((fault, index) => (
        <li key={index}>
          <p class="quiet">{placeOf(fault)}</p>
          <p>{capitalised(fault.message)}</p>
          {fault.help && <p class="help">{capitalised(fault.help)}</p>}
        </li>
      ))}
      {faults.length > FAULTS_SHOWN && <li>And {grouped(faults.length - FAULTS_SHOWN)} more.</li>}
    </ul>
  );
}

export function Refused({ refusal, onDecide }: { refusal: Refusal; onDecide: Decide }) {
  const { questions, problems, message } = refusal;
  if (questions.length > 0) {
    return (
      <>
        {questions.map((question) => (
          <Asked key={question.text} question={question} onDecide={onDecide} />
        ))}
      </>
    );
  }
  return (
    <div class="card alert">
      {problems.length > 0 ? <Faults faults={problems} /> : <p class="lines">{capitalised(message)}</p>}
    </div>
  );
}
