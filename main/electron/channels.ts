export const channels = {
  call: 'summands:call',
  event: 'summands:event',
  openFile: 'summands:open-file',
  saveFile: 'summands:save-file',
} as const;
