// The browser's half of three-chromium.js: three.js's own GPU skinning, under an override material.
import * as THREE from 'three';
import { answer } from './driver.js';
import { load } from './three-model.js';

const renderer = new THREE.WebGLRenderer({ antialias: false, preserveDrawingBuffer: true });
renderer.setClearColor(0x000000, 1);

const material = new THREE.ShaderMaterial({
  side: THREE.DoubleSide,
  uniforms: { showNormals: { value: false }, boxMin: { value: [] }, boxMax: { value: [] } },
  vertexShader: `
    #include <common>
    #include <morphtarget_pars_vertex>
    #include <skinning_pars_vertex>
    varying vec3 worldPosition;
    varying vec3 worldNormal;
    void main() {
      #include <beginnormal_vertex>
      #include <morphnormal_vertex>
      #include <skinbase_vertex>
      #include <skinnormal_vertex>
      #include <defaultnormal_vertex>
      #include <begin_vertex>
      #include <morphtarget_vertex>
      #include <skinning_vertex>
      #include <project_vertex>
      worldPosition = (modelMatrix * vec4(transformed, 1.0)).xyz;
      worldNormal = normalize(transformedNormal * mat3(viewMatrix));
    }`,
  fragmentShader: `
    uniform bool showNormals;
    uniform vec3 boxMin;
    uniform vec3 boxMax;
    varying vec3 worldPosition;
    varying vec3 worldNormal;
    void main() {
      vec3 color = showNormals ? normalize(worldNormal) * 0.5 + 0.5 : 0.1 + 0.9 * (worldPosition - boxMin) / (boxMax - boxMin);
      gl_FragColor = vec4(color, 1.0);
    }`,
});

function render(root, view) {
  const camera = new THREE.Camera();
  camera.applyMatrix4(new THREE.Matrix4().fromArray(view.viewMatrix).invert());
  camera.projectionMatrix.fromArray(view.projectionMatrix);
  material.uniforms.showNormals.value = view.coloring === 'normal';
  material.uniforms.boxMin.value = view.boxMin;
  material.uniforms.boxMax.value = view.boxMax;
  const stage = new THREE.Scene().add(root);
  stage.overrideMaterial = material;
  renderer.setSize(view.size, view.size, false);
  renderer.render(stage, camera);
  return renderer.domElement.toDataURL('image/png').split(',')[1];
}

async function loadForDrawing(url) {
  const model = await load(url);
  const dispose = () => model.scene.traverse((object) => {
    object.geometry?.dispose();
    object.skeleton?.dispose();
  });
  return { ...model, render: (view) => render(model.scene, view), dispose };
}

export const answerInPage = (request, url) => answer(loadForDrawing, request, url);
