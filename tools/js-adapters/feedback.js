// Reads what an engine's own vertex shaders compute, by WebGL2's transform feedback. It runs in a browser.

/**
 * Takes over a context that has linked no program yet. From then on its draws make no pixels, and each calls
 * `onDraw(capture)` with the engine's state still bound.
 *
 * `capture(count)` runs the first `count` vertices through the bound program. For each varying that
 * `varyingsOf(vertexShaderSource)` names, it gives an array of numbers for each vertex.
 */
export function interceptDraws(gl, varyingsOf, onDraw) {
  const widths = { [gl.FLOAT_VEC2]: 2, [gl.FLOAT_VEC3]: 3, [gl.FLOAT_VEC4]: 4, [gl.FLOAT_MAT3]: 9 };
  const link = gl.linkProgram.bind(gl);
  const drawArrays = gl.drawArrays.bind(gl);
  const buffer = gl.createBuffer();

  gl.linkProgram = (program) => {
    const shader = gl.getAttachedShaders(program).find((each) => gl.getShaderParameter(each, gl.SHADER_TYPE) === gl.VERTEX_SHADER);
    // Asking for a varying that the shader lacks fails the link, as it does for programs that draw no mesh.
    for (const varyings of [varyingsOf(gl.getShaderSource(shader)), []]) {
      gl.transformFeedbackVaryings(program, varyings, gl.INTERLEAVED_ATTRIBS);
      link(program);
      if (gl.getProgramParameter(program, gl.LINK_STATUS)) return;
    }
  };

  function capture(count) {
    const program = gl.getParameter(gl.CURRENT_PROGRAM);
    const outputs = Array.from({ length: gl.getProgramParameter(program, gl.TRANSFORM_FEEDBACK_VARYINGS) },
      (_, index) => gl.getTransformFeedbackVarying(program, index));
    const stride = outputs.reduce((sum, { type }) => sum + widths[type], 0);
    const data = new Float32Array(count * stride);

    gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, buffer);
    gl.bufferData(gl.TRANSFORM_FEEDBACK_BUFFER, data.fill(NaN), gl.STREAM_COPY);
    gl.enable(gl.RASTERIZER_DISCARD);
    // Feedback cannot follow indices. Points keep the order of the engine's buffers, and with it gl_VertexID.
    gl.beginTransformFeedback(gl.POINTS);
    drawArrays(gl.POINTS, 0, count);
    gl.endTransformFeedback();
    gl.disable(gl.RASTERIZER_DISCARD);
    gl.getBufferSubData(gl.TRANSFORM_FEEDBACK_BUFFER, 0, data);
    gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, null);

    let end = 0;
    return Object.fromEntries(outputs.map(({ name, type }) => {
      const start = end;
      end += widths[type];
      return [name, Array.from({ length: count }, (_, vertex) => [...data.subarray(vertex * stride + start, vertex * stride + end)])];
    }));
  }

  gl.drawArrays = gl.drawElements = gl.drawArraysInstanced = gl.drawElementsInstanced = () => onDraw(capture);
}
