// Babylon.js's own glTF loader, given what Node lacks.
import { DracoDecoder, LoadAssetContainerAsync } from '@babylonjs/core';
import { GLTFLoaderAnimationStartMode } from '@babylonjs/loaders/glTF/index.js';
import draco from 'draco3dgltf';
import { isBinary } from './gltf-json.js';
import { bytesAt } from './serve.js';

// By default the decoder is fetched from the network. With a module and its binary at hand, neither URL is opened.
const DRACO_WASM = new URL('node_modules/draco3dgltf/draco_decoder_gltf.wasm', import.meta.url).href;
DracoDecoder.DefaultConfiguration = {
  jsModule: draco.createDecoderModule, wasmBinary: await bytesAt(DRACO_WASM), wasmUrl: DRACO_WASM, wasmBinaryUrl: DRACO_WASM, numWorkers: 0,
};

// With materials skipped, the first two would still load their files, and the last counts as missing.
const SKIPPED_EXTENSIONS = ['EXT_lights_image_based', 'EXT_lights_ies', 'KHR_materials_variants'];

const dataUrl = (bytes) => `data:application/octet-stream;base64,${Buffer.from(bytes).toString('base64')}`;

/** The names of the extensions anywhere in a piece of a file's JSON. */
function extensionsIn(value) {
  return value && typeof value === 'object' ? [...Object.keys(value.extensions ?? {}), ...Object.values(value).flatMap(extensionsIn)] : [];
}

function waiveAppearance(json) {
  // The loader refuses a required extension that it lacks, even if only materials would use it.
  const unneeded = [...SKIPPED_EXTENSIONS, ...extensionsIn([json.materials, json.textures, json.images, json.samplers])];
  json.extensionsRequired &&= json.extensionsRequired.filter((name) => !unneeded.includes(name));
  // The NullEngine decodes no image, so any byte will do.
  json.images &&= json.images.map(() => ({ uri: dataUrl([0]) }));
}

/** Gives the file's AssetContainer, and its JSON, on which the loader notes what each node and animation became. */
export async function loadContainer(url, scene) {
  // Node has no XMLHttpRequest, so the loader is handed the file, and its buffers as data URLs.
  const bytes = await bytesAt(url);
  const binary = isBinary(bytes);
  let json;
  const gltf = {
    animationStartMode: GLTFLoaderAnimationStartMode.NONE,
    // Only a pointer can animate a material.
    skipMaterials: !Buffer.from(bytes.buffer).includes('KHR_animation_pointer'),
    extensionOptions: Object.fromEntries(SKIPPED_EXTENSIONS.map((name) => [name, { enabled: false }])),
    onParsed(parsed) {
      json = parsed.json;
      waiveAppearance(json);
    },
    preprocessUrlAsync: async (uri) => dataUrl(await bytesAt(new URL(uri, url).href)),
  };
  const source = binary ? bytes : `data:${new TextDecoder().decode(bytes)}`;
  const container = await LoadAssetContainerAsync(source, scene, { pluginExtension: binary ? '.glb' : '.gltf', pluginOptions: { gltf } })
    // The outer error quotes the whole file before its reason.
    .catch((error) => { throw error.innerError ?? error; });
  return { container, json };
}
