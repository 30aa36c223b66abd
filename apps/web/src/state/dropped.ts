async function filesInFolder(folder: FileSystemDirectoryEntry): Promise<File[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  // A folder is read in batches, of which the last is empty.
  for (let before = -1; entries.length > before;) {
    before = entries.length;
    entries.push(
      ...(await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject))),
    );
  }
  const files = entries.map((entry) => {
    if (entry.name.startsWith('.')) return [];
    if (entry.isDirectory) return filesInFolder(entry as FileSystemDirectoryEntry);
    // Named by its path, since a folder's name may be a level's.
    return new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)).then(
      (file) => new File([file], entry.fullPath.slice(1)),
    );
  });
  return (await Promise.all(files)).flat();
}

/** What was dropped, with a folder as all the files below it. Call it during the event. */
export async function droppedFiles({ items }: DataTransfer): Promise<File[]> {
  const lists = [...items].map((item) => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? filesInFolder(entry as FileSystemDirectoryEntry) : (item.getAsFile() ?? []);
  });
  return (await Promise.all(lists)).flat();
}
