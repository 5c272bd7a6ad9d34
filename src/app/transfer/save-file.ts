interface FileToSave {
  readonly name: string;
  readonly type: string;
  readonly bytes: BlobPart;
}

/** Hands a file to the browser's downloads. It needs no network. */
export function saveFile({ name, type, bytes }: FileToSave): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([bytes], { type }));
  link.download = name;
  link.click();
  // Safari reads the address only after it has asked whether to download.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
