import type { ReactElement } from 'react';

interface ChoiceProps<Id> {
  label: string;
  options: readonly { id: Id; name?: string }[];
  chosen: Id;
  onChoose: (id: Id) => void;
}

/** A row of buttons, of which one is pressed. */
export function Choice<Id extends string>({
  label,
  options,
  chosen,
  onChoose,
}: ChoiceProps<Id>): ReactElement {
  return (
    <div className="choice" role="group" aria-label={label}>
      {options.map(({ id, name = id }) => (
        <button key={id} aria-pressed={id === chosen} onClick={() => id !== chosen && onChoose(id)}>
          {name}
        </button>
      ))}
    </div>
  );
}
