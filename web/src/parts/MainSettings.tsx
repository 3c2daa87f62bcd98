import { reading } from "../state/journey.ts";
import { plainFields } from "../state/plain-settings.ts";
import type { Plan } from "../state/plan.ts";
import { SettingField } from "./SettingField.tsx";

/** The settings that matter to this market: those for reading it, or those for allocating. */
export function MainSettings({ isForReading, onChange }: { isForReading: boolean; onChange: (plan: Plan) => unknown }) {
  if (!reading.value?.sides) return null;
  const { sides, answer } = reading.value;
  const shown = plainFields(sides).filter(
    ({ name, is_for_reading }) => is_for_reading === isForReading && answer.relevant_settings.includes(name),
  );
  if (shown.length === 0) return null;
  return (
    <div class="card fields main-settings">
      {shown.map((field) => (
        <SettingField key={field.name} field={field} unset={field.unset} onChange={onChange} />
      ))}
    </div>
  );
}
