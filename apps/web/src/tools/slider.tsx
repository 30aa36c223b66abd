import type { JSX } from 'preact';

interface SliderProps {
  id: string;
  label: string;
  range: [min: number, max: number, step: number];
  value: number;
  /** The value in words. */
  text: string;
  ends: [string, string];
  onChange: (value: number) => void;
}

export function Slider({ id, label, range, value, text, ends, onChange }: SliderProps): JSX.Element {
  const [min, max, step] = range;
  return (
    <div class="field slider">
      <label class="heading" for={id}>
        {label}
      </label>
      <b>{text}</b>
      <input
        id={id}
        type="range"
        min={min}
        max={max}
        step={step}
        value={value}
        aria-valuetext={text}
        style={{ '--filled': (value - min) / (max - min) }}
        onInput={({ currentTarget }) => onChange(currentTarget.valueAsNumber)}
      />
      <small>{ends[0]}</small>
      <small>{ends[1]}</small>
    </div>
  );
}
