// Carries out Keyproof's pose and playback requests on an engine's model. It runs in Node and in a browser.
//
// load(url) gives a model with:
//   pose(animation, time)
//   commands: for each op of a script, a function of { clip, value, mode, to, nodes }
//   attach(node, otherModel), if the engine declares attachments
//   read: for each property, such as translation or positions, a function of (node, primitive) that gives numbers;
//     joints gives, for each joint of the node's skin, the whole matrix from a vertex in the file to world space
//   render(view), if the engine declares images; it gives a PNG in base64
//   dispose(), if there is anything to free

/** Answers one request, whose input is at `url`. An engine that cannot load the file has refused it. */
export async function answer(load, request, url) {
  let model;
  try {
    model = await load(url);
  } catch (error) {
    return { refused: String(error?.message ?? error) };
  }
  try {
    return { samples: request.kind === 'pose' ? poses(model, request) : await playback(model, request, load, url) };
  } finally {
    model.dispose?.();
  }
}

function poses(model, request) {
  return request.times.map((time) => {
    if (request.animation !== undefined) model.pose(request.animation, time);
    return observe(request, model);
  });
}

async function playback(model, request, load, url) {
  const samples = [];
  let attached;
  for (const step of request.script) {
    if (step.op === 'observe') {
      samples.push(observe(request, model, attached));
    } else if (step.op === 'attach') {
      attached = await load(new URL(step.file, url).href, model);
      model.attach(step.node, attached);
    } else {
      try {
        // NaN and Infinity arrive as strings.
        model.commands[step.op]({ ...step, value: Number(step.value) });
      } catch (error) {
        if (!step.invalid) throw error;
      }
    }
  }
  return samples;
}

function observe(request, model, attached) {
  return Object.fromEntries(request.observe.map((target) => {
    if (target === 'image') return [target, { png: model.render(request.view) }];
    const [, isAttached, node, primitive, property] = /^(attached\/)?nodes\/(\d+)\/(?:primitives\/(\d+)\/)?(\w+)$/.exec(target);
    return [target, Array.from((isAttached ? attached : model).read[property](Number(node), Number(primitive)))];
  }));
}
