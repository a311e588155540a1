// Carries out Keyproof's pose and playback requests on an engine's model. It runs in Node and in a browser.
//
// load(url) gives a model with:
//   pose(animation, time)
//   commands: for each op of a script, a function of { clip, value, mode, to, nodes }
//   attach(node, otherModel), if the engine declares attachments
//   read: for each property, such as translation or positions, a function of (node, primitive) that gives numbers;
//     joints gives, for each joint of the node's skin, the whole matrix from a vertex in the file to world space
//     visible gives a boolean
//   pointer(path), if it declares pointer-values
//   action: for time, weight, finished, loops and finishes, a function of (clip)
//   instantiate(), if it declares copies; it gives another such model
//   render(view), if the engine declares images; it gives a PNG in base64
//   dispose(), if there is anything to free

// The model of the last request, if that had `keep`.
let kept;

/** Answers one request, whose input is at `url`. An engine that cannot load the file has refused it. */
export async function answer(load, request, url) {
  let model = request.keep && kept?.input === request.input ? kept.model : undefined;
  if (!model) kept?.model.dispose?.();
  kept = undefined;
  try {
    model ??= await load(url);
  } catch (error) {
    return { refused: String(error?.message ?? error) };
  }
  try {
    const samples = request.kind === 'pose' ? poses(model, request) : await playback(model, request, load, url);
    if (request.keep) kept = { input: request.input, model };
    return { samples };
  } finally {
    if (!kept) model.dispose?.();
  }
}

function poses(model, request) {
  const { before = [], twin } = request;
  const copy = twin && model.instantiate();
  const [observed, other] = twin?.isOriginal ? [copy, model] : [model, copy];
  try {
    before.forEach(({ animation, time }) => observed.pose(animation, time));
    return request.times.map((time) => {
      if (request.animation !== undefined) observed.pose(request.animation, time);
      other?.pose(twin.animation, twin.time);
      return observe(request, observed);
    });
  } finally {
    copy?.dispose?.();
  }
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
  return Object.fromEntries(request.observe.map((target) => [target, valueOf(target, request, model, attached)]));
}

function valueOf(target, request, model, attached) {
  if (target === 'image') return { png: model.render(request.view) };
  if (target.startsWith('pointer/')) return Array.from(model.pointer(target.slice('pointer'.length)));
  const [, clip, state] = /^actions\/(\d+)\/(\w+)$/.exec(target) ?? [];
  const [, isAttached, node, primitive, property] = /^(attached\/)?nodes\/(\d+)\/(?:primitives\/(\d+)\/)?(\w+)$/.exec(target) ?? [];
  const value = state ? model.action[state](Number(clip)) : (isAttached ? attached : model).read[property](Number(node), Number(primitive));
  if (typeof value === 'boolean') return value;
  // Only inside an array does a number that is not finite survive as such.
  return typeof value === 'number' ? [value] : Array.from(value);
}
