export interface MenuItem {
  label: string;
  /** A shortcut or a detail, set at the right. */
  hint?: string;
  disabled?: boolean;
  run: () => unknown;
}
