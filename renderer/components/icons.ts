/** Strokes on a grid of 16. */
export const icons = {
  play: 'M4.5 2.8v10.4L13 8z',
  plus: 'M8 3v10M3 8h10',
  close: 'M4 4l8 8M12 4l-8 8',
  check: 'M3 8.5l3.2 3.2L13 4.8',
  down: 'M4.5 6.5L8 10l3.5-3.5',
  up: 'M4.5 9.5L8 6l3.5 3.5',
  right: 'M6.5 4.5L10 8l-3.5 3.5',
  more: 'M3 7.5v1h1v-1zM7.5 7.5v1h1v-1zM12 7.5v1h1v-1z',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9M10.3 10.3l3.2 3.2',
  gallery: 'M2.5 2.5h4.5v4.5H2.5zM9 2.5h4.5v4.5H9zM2.5 9h4.5v4.5H2.5zM9 9h4.5v4.5H9z',
  jobs: 'M1.5 8h3l2-5 3 10 2-5h3',
  settings: 'M2 5h7M12 5h2M2 11h2M7 11h7M9 3.5h3v3H9zM4 9.5h3v3H4z',
  help: 'M8 4.2C6.5 3 4.5 2.8 2 3v9.5c2.5-.2 4.5 0 6 1.2 1.5-1.2 3.5-1.4 6-1.2V3c-2.5-.2-4.5 0-6 1.2v9.5',
  copy: 'M5.5 5.5h8v8h-8zM10.5 3.5v-1h-8v8h1',
  export: 'M8 10V2M5 4.8L8 2l3 2.8M3 9v4.5h10V9',
  form: 'M2.5 3h11v3.5h-11zM2.5 9.5h11V13h-11z',
  history: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2M8 4.8V8l2.2 1.5',
  warning: 'M8 2l6.5 11.5h-13zM8 6.5v3M8 11.4v.1',
  sum: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2v12M2 8h12',
};

export type IconName = keyof typeof icons;
