/** All the files below a dropped folder. */
export async function filesInFolder(folder: FileSystemDirectoryEntry): Promise<File[]> {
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
