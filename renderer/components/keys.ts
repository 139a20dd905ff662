const onMac = /Mac/.test(navigator.userAgent);

/** A shortcut such as `Mod+Enter` as this system writes it. */
export function shortcutLabel(shortcut: string): string {
  return onMac ? shortcut.replace('Mod+', '⌘').replace('Enter', '↩') : shortcut.replace('Mod', 'Ctrl');
}

/** The pressed keys, spelt as a shortcut. `Mod` is Cmd on a Mac and Ctrl elsewhere. */
export function shortcutOf({ key = '', metaKey, ctrlKey, altKey, shiftKey }: KeyboardEvent): string {
  const held = [(onMac ? metaKey : ctrlKey) && 'Mod', altKey && 'Alt', shiftKey && 'Shift'];
  return [...held, key.length === 1 ? key.toUpperCase() : key].filter(Boolean).join('+');
}
