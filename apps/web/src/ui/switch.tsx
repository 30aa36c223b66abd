import type { LucideIcon } from 'lucide-preact';
import type { JSX } from 'preact';

interface SwitchProps {
  icon: LucideIcon;
  label: string;
  on: boolean;
  onChange: (on: boolean) => void;
}

export function Switch({ icon: Icon, label, on, onChange }: SwitchProps): JSX.Element {
  return (
    <label class="switch">
      <Icon size={19} />
      <span>{label}</span>
      <input
        type="checkbox"
        role="switch"
        checked={on}
        onChange={({ currentTarget }) => onChange(currentTarget.checked)}
      />
    </label>
  );
}
