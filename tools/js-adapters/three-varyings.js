// Reads tangents and colours from the vertex shader of a mesh's own material. It runs in a browser.
import * as THREE from 'three';
import { interceptDraws } from './feedback.js';

const FRAME = ['vNormal', 'vTangent', 'vBitangent'];
const LAYER = 1;

function varyingsIn(shader) {
  const has = (name) => shader.includes(`#define ${name}\n`);
  return [...(has('USE_TANGENT') ? FRAME : []), ...(has('USE_COLOR') ? ['vColor'] : [])];
}

// Its context makes no pixels, so it cannot be the one that draws images.
const renderer = new THREE.WebGLRenderer();
let onDraw;
interceptDraws(renderer.getContext(), varyingsIn, (capture) => onDraw(capture));

// At the origin, so view space is world space. It sees only the mesh in hand.
const camera = new THREE.Camera();
camera.layers.set(LAYER);

// three.js leaves tangents out of a shader that has no normal map.
const normalMap = new THREE.Texture();

function varyingsOf(mesh) {
  const { material, frustumCulled, geometry } = mesh;
  let varyings;
  onDraw = (capture) => { varyings = capture(geometry.attributes.position.count); };
  // The shader of a material that takes no normal map has no tangents, and asking for them would lose its colours too.
  const mapped = Object.assign(material.clone(), geometry.attributes.tangent && 'normalMap' in material && { normalMap });
  Object.assign(mesh, { material: mapped, frustumCulled: false }).layers.enable(LAYER);
  try {
    renderer.render(mesh, camera);
  } finally {
    Object.assign(mesh, { material, frustumCulled }).layers.disable(LAYER);
  }
  return varyings;
}

export const colorsOf = (mesh) => varyingsOf(mesh).vColor.flat();

/** The shader hands on a bitangent, and w is the side of normal × tangent that it is on. */
export function tangentsOf(mesh) {
  const varyings = varyingsOf(mesh);
  if (!varyings.vTangent) throw new Error(`the shader of this ${mesh.type}'s ${mesh.material.type} computes no tangents`);
  return varyings.vTangent.flatMap((_, vertex) => {
    const [normal, tangent, bitangent] = FRAME.map((name) => new THREE.Vector3(...varyings[name][vertex]));
    return [...tangent, Math.sign(normal.cross(tangent).dot(bitangent))];
  });
}
