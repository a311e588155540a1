// Stands in for your engine. It plays the translations, rotations and scales of a .gltf or .glb file.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const REST = { translation: [0, 0, 0], rotation: [0, 0, 0, 1], scale: [1, 1, 1] };
const WIDTHS = { SCALAR: 1, VEC3: 3, VEC4: 4 };
const TYPES = {
  5120: { read: 'readInt8', size: 1, one: 127 },
  5121: { read: 'readUInt8', size: 1, one: 255 },
  5122: { read: 'readInt16LE', size: 2, one: 32767 },
  5123: { read: 'readUInt16LE', size: 2, one: 65535 },
  5125: { read: 'readUInt32LE', size: 4 },
  5126: { read: 'readFloatLE', size: 4 },
};

export class Engine {
  animated = new Map();
  buffers = [];

  constructor(file) {
    let text = readFileSync(file);
    if (text.toString('latin1', 0, 4) === 'glTF') {
      const end = 20 + text.readUInt32LE(12);
      [text, this.chunk] = [text.subarray(20, end), text.subarray(end + 8)];
    }
    this.gltf = JSON.parse(new TextDecoder().decode(text));
    this.folder = dirname(file);
  }

  get(node, part) {
    return this.animated.get(`${node}/${part}`) ?? this.gltf.nodes[node][part] ?? REST[part];
  }

  seek(animation, time) {
    const { channels, samplers } = this.gltf.animations[animation];
    for (const { target, sampler } of channels.filter((channel) => channel.target.path in REST)) {
      this.animated.set(`${target.node}/${target.path}`, this.sample(samplers[sampler], target.path === 'rotation', time));
    }
  }

  sample({ input, output, interpolation }, isRotation, time) {
    const [times, rows] = [this.read(input).flat(), this.read(output)];
    const cubic = interpolation === 'CUBICSPLINE';
    const key = (k) => rows[cubic ? 3 * k + 1 : k];
    const k = times.findLastIndex((each) => each <= time);
    if (k < 0 || k === times.length - 1 || interpolation === 'STEP') return key(Math.max(k, 0));
    const h = times[k + 1] - times[k];
    const [u, a, b] = [(time - times[k]) / h, key(k), key(k + 1)];
    const side = isRotation && a.reduce((sum, p, i) => sum + p * b[i], 0) < 0 ? -1 : 1;
    const value = a.map((p, i) => (cubic
      ? p + (b[i] - p) * u * u * (3 - 2 * u) + h * u * (1 - u) * (rows[3 * k + 2][i] * (1 - u) - rows[3 * k + 3][i] * u)
      : p + (side * b[i] - p) * u));
    return isRotation ? value.map((x) => x / Math.hypot(...value)) : value;
  }

  read(index) {
    const accessor = this.gltf.accessors[index];
    const [type, width, sparse] = [TYPES[accessor.componentType], WIDTHS[accessor.type], accessor.sparse];
    const rows = this.unpack(accessor, type, width, accessor.count);
    if (sparse) {
      const values = this.unpack(sparse.values, type, width, sparse.count);
      this.unpack(sparse.indices, TYPES[sparse.indices.componentType], 1, sparse.count)
        .forEach(([place], i) => { rows[place] = values[i]; });
    }
    return accessor.normalized ? rows.map((row) => row.map((x) => Math.max(x / type.one, -1))) : rows;
  }

  unpack({ bufferView, byteOffset = 0 }, type, width, count) {
    const view = this.gltf.bufferViews?.[bufferView];
    const number = (row, i) => this.buffer(view.buffer)[type.read](
      (view.byteOffset ?? 0) + byteOffset + row * (view.byteStride ?? width * type.size) + i * type.size);
    return Array.from({ length: count }, (_, row) => Array.from({ length: width }, (_, i) => (view ? number(row, i) : 0)));
  }

  buffer(index) {
    const { uri } = this.gltf.buffers[index];
    if (uri === undefined) return this.chunk;
    this.buffers[index] ??= uri.startsWith('data:')
      ? Buffer.from(decodeURIComponent(uri.split(',')[1]), 'base64')
      : readFileSync(join(this.folder, decodeURIComponent(uri)));
    return this.buffers[index];
  }
}
