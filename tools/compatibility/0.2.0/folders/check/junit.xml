<?xml version="1.0" encoding="UTF-8"?><testsuite name="Keyproof on jMonkeyEngine 3.9.0-stable" tests="9" failures="2" errors="0" skipped="1" time="0.231"><properties><property name="allowances" value="none"/></properties>
  <testcase classname="keyproof.gltf" name="gltf/slider/rest/pose" time="0.148"></testcase>
  <testcase classname="keyproof.gltf" name="gltf/slider/rest/mesh" time="0.023"></testcase>
  <testcase classname="keyproof.gltf" name="gltf/slider/clip/keys" time="0.025"></testcase>
  <testcase classname="keyproof.gltf" name="gltf/slider/clip/pose" time="0.008"></testcase>
  <testcase classname="keyproof.gltf" name="gltf/stepped/rest/pose" time="0.002"></testcase>
  <testcase classname="keyproof.gltf" name="gltf/stepped/rest/mesh" time="0.006"></testcase>
  <testcase classname="keyproof.gltf" name="gltf/stepped/clip/keys" time="0.011"><failure message="Translations can be wrong with STEP samplers. fail: node 0 &quot;Node&quot; translation is off by 2 at time 2.625">FAIL gltf/stepped/clip/keys
  rule       agrees-with-reference (required): The engine gives the reference's values, within float32 precision and what the profile leaves open.
  case       stepped.gltf, animation 0 "Clip". What its channels drive, at the 8 times on, between and outside their keys.
  where      node 0 "Node" translation at time 2.625 (3 of 8 checks fail)
  expected   (0, 0, 0)
  actual     (2, 0, 0)
  error      2
  tolerance  1.6e-5
  cause      STEP is interpolated linearly
  hint       Run the whole suite; its small cases isolate the causes.</failure></testcase>
  <testcase classname="keyproof.gltf" name="gltf/stepped/clip/pose" time="0.008"><failure message="Translations can be wrong with STEP samplers. fail: node 0 &quot;Node&quot; world is off by 2.6 at time 1.8">FAIL gltf/stepped/clip/pose
  rule       agrees-with-reference (required): The engine gives the reference's values, within float32 precision and what the profile leaves open.
  case       stepped.gltf, animation 0 "Clip". Every node and chosen vertices, at 4 moments.
  where      node 0 "Node" world at time 1.8 (16 of 16 checks fail)
  difference moved by -2.6 along x
  expected   (1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 4, 0, 0, 1)
  actual     (1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1.4, 0, 0, 1)
  error      2.6
  tolerance  3.5e-5
  cause      STEP is interpolated linearly
  hint       Run the whole suite; its small cases isolate the causes.</failure></testcase>
  <testcase classname="keyproof.spline" name="spline/curve/curves" time="0.000"><skipped message="unsupported: the engine does not declare spline">UNSUPPORTED spline/curve/curves
  rule       agrees-with-reference (required): The engine gives the reference's values, within float32 precision and what the profile leaves open.
  problem    the engine does not declare spline</skipped></testcase>
</testsuite>
