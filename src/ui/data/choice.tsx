import { useId } from "react";

interface ChoiceProps<Value> {
  readonly label: string;
  readonly value: Value;
  readonly choices: readonly (readonly [value: Value, label: string])[];
  readonly onChange: (value: Value) => void;
}

/** A labelled menu whose values need not be text. */
export function Choice<const Value>({ label, value, choices, onChange }: ChoiceProps<Value>) {
  const id = useId();
  const chosen = choices.findIndex(([choice]) => choice === value);
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select id={id} value={chosen} onChange={(event) => onChange(choices[Number(event.target.value)][0])}>
        {chosen < 0 && (
          <option value={-1} disabled>
            Choose…
          </option>
        )}
        {choices.map(([, text], index) => (
          <option key={index} value={index}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}
