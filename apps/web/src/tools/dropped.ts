/** What was dropped, with a folder as all the files below it. Call it during the event. */
export async function droppedFiles({ items }: DataTransfer): Promise<File[]> {
  const lists = [...items].map((item) => {
    const entry = item.webkitGetAsEntry();
    if (!entry?.isDirectory) return item.getAsFile() ?? [];
    return import('./folder.js').then(({ filesInFolder }) =>
      filesInFolder(entry as FileSystemDirectoryEntry),
    );
  });
  return (await Promise.all(lists)).flat();
}
