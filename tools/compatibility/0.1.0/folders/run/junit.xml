<?xml version="1.0" encoding="UTF-8"?><testsuite name="Keyproof on Flawed 0.1.0" tests="3" failures="3" errors="0" skipped="0">
  <testcase classname="keyproof.gltf" name="gltf/step/scale"><failure message="fail: node 0 &quot;Node&quot; scale is off by 1.87 at time 0.5">FAIL gltf/step/scale
  rule       gltf/step (required): STEP holds v[k] from t[k] up to, and not at, t[k+1], on every property.
  where      node 0 "Node" scale at time 0.5 (2 of 2 checks fail)
  expected   (1, 1, 1)
  actual     (1.5, 2, 2.5)
  error      1.87
  tolerance  1.7e-5
  cause      STEP is interpolated linearly
  hint       Check that the sampler's mode survives import, and that the search takes the last key at or before the time.
  rerun      keyproof run --exec 'relay --flawed' --corpus corpus --only gltf/step/scale</failure></testcase>
  <testcase classname="keyproof.render" name="render/rigid/back-faces"><failure message="fail: image is off by 0.5 of covered pixels at time 0">FAIL render/rigid/back-faces
  rule       render/picture (required): An image is unlit and unconverted, with the depth test on, no culling, and its first row at the top.
  where      image at time 0 (1 of 1 checks fail)
  expected   an image of 256 x 256
  actual     an image of 256 x 256
  error      0.5 of covered pixels
  tolerance  0.002 of covered pixels
  hint       If every image fails, look at the set-up: colour space, tone mapping, antialiasing, row order, or the camera's matrices.
  rerun      keyproof run --exec 'relay --flawed' --corpus corpus --only render/rigid/back-faces</failure></testcase>
  <testcase classname="keyproof.spline" name="spline/linear/vector"><failure message="fail: value is off by NaN at time 0.25">FAIL spline/linear/vector
  rule       spline/constant-and-linear (required): Constant holds each key until the next, linear lerps each component, and an open spline holds its ends.
  where      value at time 0.25 (1 of 1 checks fail)
  expected   (2, 0, 4)
  actual     (NaN, 0, 4)
  error      NaN
  tolerance  3.2e-5
  hint       Measure the fraction within the segment, and hold outside the first and last keys.
  rerun      keyproof run --exec 'relay --flawed' --corpus corpus --only spline/linear/vector</failure></testcase>
</testsuite>
