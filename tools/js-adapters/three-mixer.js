// three.js's own AnimationMixer, as the pose, commands and action of a model for driver.js.
import * as THREE from 'three';

const LOOPS = { repeat: THREE.LoopRepeat, once: THREE.LoopOnce, 'ping-pong': THREE.LoopPingPong };

export function mixerFor(scene, animations) {
  const mixer = new THREE.AnimationMixer(scene);
  // Without this, an action lets go of its last frame.
  const action = (clip) => Object.assign(mixer.clipAction(animations[clip]), { clampWhenFinished: true });
  const pausedByScript = new Set();
  const started = (clip) => {
    // An action that has faded out is disabled, which is three.js's way of being stopped.
    if (!action(clip).enabled) {
      action(clip).reset();
      pausedByScript.delete(clip);
    }
    return action(clip).play();
  };
  const update = (seconds) => {
    mixer.update(seconds);
    scene.updateMatrixWorld(true);
  };
  const events = [];
  const eventsOf = (clip, type) => events.filter((event) => event.type === type && event.action === action(clip));
  ['loop', 'finished'].forEach((type) => mixer.addEventListener(type, (event) => events.push(event)));
  update(0);

  return {
    pose(animation, time) {
      if (!action(animation).isScheduled()) mixer.stopAllAction();
      started(animation).time = time;
      update(0);
    },
    commands: {
      update: ({ value }) => update(value),
      play: ({ clip }) => started(clip),
      stop({ clip }) {
        action(clip).stop();
        pausedByScript.delete(clip);
      },
      pause({ clip }) {
        if (!action(clip).paused) pausedByScript.add(clip);
        action(clip).paused = true;
      },
      resume({ clip }) {
        action(clip).paused = false;
        pausedByScript.delete(clip);
      },
      seek: ({ clip, value }) => { action(clip).time = value; },
      timeScale: ({ clip, value }) => { action(clip).timeScale = value; },
      mixerTimeScale: ({ value }) => { mixer.timeScale = value; },
      loop: ({ clip, mode }) => { action(clip).loop = LOOPS[mode]; },
      repetitions: ({ clip, value }) => { action(clip).repetitions = value; },
      weight: ({ clip, value }) => { action(clip).weight = value; },
      fadeIn: ({ clip, value }) => started(clip).fadeIn(value),
      fadeOut: ({ clip, value }) => action(clip).fadeOut(value),
      crossFade: ({ clip, to, value }) => action(clip).crossFadeTo(started(to), value, false),
      additive({ clip }) {
        // Otherwise clipAction makes a second action for the clip's new blend mode, without the settings of the first.
        action(clip).blendMode = THREE.AdditiveAnimationBlendMode;
        THREE.AnimationUtils.makeClipAdditive(animations[clip]);
      },
    },
    action: {
      // A step of 0 changes nothing, and gives the time that is sampled: mirrored on the way back of a ping-pong.
      time: (clip) => action(clip)._updateTime(0),
      weight: (clip) => (action(clip).isScheduled() ? action(clip).getEffectiveWeight() : 0),
      // An action that finishes pauses itself, and stays paused when it has faded out.
      finished: (clip) => action(clip).enabled && action(clip).paused && !pausedByScript.has(clip),
      loops: (clip) => eventsOf(clip, 'loop').reduce((sum, { loopDelta }) => sum + Math.abs(loopDelta), 0),
      finishes: (clip) => eventsOf(clip, 'finished').length,
    },
  };
}
