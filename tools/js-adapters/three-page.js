// The browser's half of three-chromium.js: the model of three-model.js, with what only three.js's shaders compute.
import { answer } from './driver.js';
import { render } from './three-image.js';
import { load } from './three-model.js';
import { colorsOf, tangentsOf } from './three-varyings.js';

function withShaders(model) {
  return {
    ...model,
    read: {
      ...model.read,
      tangents: (node, primitive) => tangentsOf(model.mesh(node, primitive)),
      colors: (node, primitive) => colorsOf(model.mesh(node, primitive)),
    },
    render: (view) => render(model, view),
    instantiate: () => withShaders(model.instantiate()),
    dispose: () => model.scene.traverse((object) => {
      object.geometry?.dispose();
      object.skeleton?.dispose();
      if (object.isInstancedMesh) object.dispose();
    }),
  };
}

export const answerInPage = (request, url) => answer(async (file) => withShaders(await load(file)), request, url);
