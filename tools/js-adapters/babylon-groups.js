// Babylon.js's own AnimationGroups, as the pose, commands and action of a model for driver.js.

const FRAMES_PER_SECOND = 60;
// A group's weight until one is set. It then plays in full.
const UNWEIGHTED = -1;

/** `groups` are in the order of the file's animations. `settle()` brings the scene's matrices up to date. */
export function playerFor(scene, groups, settle) {
  const playedOnce = new Set();
  const played = new Set();
  let clockChanged = false;
  const events = groups.map((group) => {
    const counts = { loops: 0, finishes: 0 };
    group?.onAnimationGroupLoopObservable.add(() => counts.loops++);
    group?.onAnimationGroupEndObservable.add(() => counts.finishes++);
    return counts;
  });
  // The scene's render loop calls this with the time from the wall clock.
  const step = (seconds) => scene._animate(1000 * seconds * scene.animationTimeScale);
  // A group that finishes stops itself.
  const finished = (clip) => played.has(clip) && !groups[clip].isStarted;

  return {
    pose(animation, time) {
      groups.filter((group) => group !== groups[animation]).forEach((group) => group?.stop());
      groups[animation].start(false).pause().goToFrame(time * FRAMES_PER_SECOND);
      settle();
    },
    commands: {
      update({ value }) {
        // An animation that was started, paused or resumed takes its next step as the moment of that.
        // At other times a step of 0 does harm: after a seek, its rounding can be announced as a loop.
        if (clockChanged) step(0);
        clockChanged = false;
        step(value);
        settle();
      },
      play({ clip }) {
        groups[clip].start(!playedOnce.has(clip), groups[clip].speedRatio);
        played.add(clip);
        clockChanged = true;
      },
      stop({ clip }) {
        // Without true, a stop is announced as an end.
        groups[clip].stop(true);
        played.delete(clip);
      },
      pause({ clip }) {
        groups[clip].pause();
        clockChanged = true;
      },
      resume({ clip }) {
        groups[clip].restart();
        clockChanged = true;
      },
      seek: ({ clip, value }) => groups[clip].goToFrame(value * FRAMES_PER_SECOND),
      timeScale: ({ clip, value }) => { groups[clip].speedRatio = value; },
      mixerTimeScale: ({ value }) => { scene.animationTimeScale = value; },
      loop: ({ clip, mode }) => mode === 'once' && playedOnce.add(clip),
    },
    action: {
      time: (clip) => (finished(clip) ? groups[clip].getRetainedCurrentFrame() : groups[clip].getCurrentFrame()) / FRAMES_PER_SECOND,
      weight(clip) {
        const { isStarted, weight } = groups[clip];
        if (!isStarted) return 0;
        return weight === UNWEIGHTED ? 1 : weight;
      },
      finished,
      loops: (clip) => events[clip].loops,
      finishes: (clip) => events[clip].finishes,
    },
  };
}
