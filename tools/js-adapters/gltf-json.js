// Tells a binary glTF file from a text one, and changes the JSON of either, leaving its binary data alone.

const GLB_MAGIC = 'glTF';
const FILE_LENGTH_AT = 8;
const JSON_LENGTH_AT = 12;
const JSON_AT = 20;

/** Whether a file is binary glTF, as a .vrm or .vrma is too. Its name does not say. */
export const isBinary = (bytes) => String.fromCharCode(...bytes.subarray(0, GLB_MAGIC.length)) === GLB_MAGIC;

/** Has `edit(json)` change the file's JSON in place. Gives that JSON, and the bytes of the new file. */
export function editJson(bytes, edit) {
  const header = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const isGlb = isBinary(bytes);
  const end = isGlb ? JSON_AT + header.getUint32(JSON_LENGTH_AT, true) : bytes.length;
  const json = JSON.parse(new TextDecoder().decode(bytes.subarray(isGlb ? JSON_AT : 0, end)));
  edit(json);
  const text = new TextEncoder().encode(JSON.stringify(json));
  if (!isGlb) return { json, bytes: text };

  // A chunk is padded with spaces to a multiple of four bytes.
  const padded = 4 * Math.ceil(text.length / 4);
  const glb = new Uint8Array(JSON_AT + padded + bytes.length - end).fill(0x20);
  glb.set(bytes.subarray(0, JSON_AT));
  glb.set(text, JSON_AT);
  glb.set(bytes.subarray(end), JSON_AT + padded);
  new DataView(glb.buffer).setUint32(FILE_LENGTH_AT, glb.length, true);
  new DataView(glb.buffer).setUint32(JSON_LENGTH_AT, padded, true);
  return { json, bytes: glb };
}
