// Draws a model as the render profile asks, with three.js's own shader chunks. It runs in a browser.
import * as THREE from 'three';

const renderer = new THREE.WebGLRenderer({ antialias: false, preserveDrawingBuffer: true });
renderer.setClearColor(0x000000, 1);

const uniforms = { showNormals: { value: false }, boxMin: { value: [] }, boxMax: { value: [] } };

const vertexShader = `
  #define DISTANCE // Makes worldpos_vertex compute worldPosition.
  #include <common>
  #include <morphtarget_pars_vertex>
  #include <skinning_pars_vertex>
  #include <normal_pars_vertex>
  varying vec3 vWorldPosition;
  varying vec3 vViewPosition;
  void main() {
    #include <beginnormal_vertex>
    #include <morphinstance_vertex>
    #include <morphnormal_vertex>
    #include <skinbase_vertex>
    #include <skinnormal_vertex>
    #include <defaultnormal_vertex>
    #include <normal_vertex>
    #include <begin_vertex>
    #include <morphtarget_vertex>
    #include <skinning_vertex>
    #include <project_vertex>
    #include <worldpos_vertex>
    vWorldPosition = worldPosition.xyz;
    vViewPosition = -mvPosition.xyz;
    gl_PointSize = 1.0;
  }`;

const fragmentShader = `
  #include <normal_pars_fragment>
  uniform bool showNormals;
  uniform vec3 boxMin;
  uniform vec3 boxMax;
  varying vec3 vWorldPosition;
  varying vec3 vViewPosition;
  void main() {
    #include <normal_fragment_begin>
    // The chunk's normal is in view space, and flipped on back faces.
    vec3 worldNormal = faceDirection * normal * mat3(viewMatrix);
    vec3 color = showNormals ? worldNormal * 0.5 + 0.5 : 0.1 + 0.9 * (vWorldPosition - boxMin) / (boxMax - boxMin);
    gl_FragColor = vec4(color, 1.0);
  }`;

const standIns = new Map();

/** The material that is drawn in place of a loaded one. It keeps what the loader decided about sides and flat shading. */
function standInFor(loaded, culling) {
  const decisions = { side: culling ? loaded.side : THREE.DoubleSide, flatShading: loaded.flatShading === true };
  const key = JSON.stringify(decisions);
  if (!standIns.has(key)) standIns.set(key, Object.assign(new THREE.ShaderMaterial({ uniforms, vertexShader, fragmentShader }), decisions));
  return standIns.get(key);
}

function cameraOf({ viewMatrix, projectionMatrix }) {
  const camera = new THREE.Camera();
  camera.applyMatrix4(new THREE.Matrix4().fromArray(viewMatrix).invert());
  camera.projectionMatrix.fromArray(projectionMatrix);
  return camera;
}

/** Gives a PNG in base64. */
export function render(model, view) {
  uniforms.showNormals.value = view.coloring === 'normal';
  uniforms.boxMin.value = view.boxMin;
  uniforms.boxMax.value = view.boxMax;
  const loaded = new Map();
  model.scene.traverse((object) => object.material && loaded.set(object, object.material));
  loaded.forEach((material, object) => { object.material = standInFor(material, view.culling); });
  renderer.setSize(view.size, view.size, false);
  renderer.render(new THREE.Scene().add(model.scene), view.cameraNode === undefined ? cameraOf(view) : model.camera(view.cameraNode));
  loaded.forEach((material, object) => { object.material = material; });
  return renderer.domElement.toDataURL('image/png').split(',')[1];
}
