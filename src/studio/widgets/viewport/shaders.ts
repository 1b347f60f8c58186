/** Every solid is an instance: three rows of a frame that is stretched to size, and a colour whose alpha 0 hides it. */

/** A solid that is narrower than this on the screen has no edges. */
export const EDGELESS_PIXELS = 2.5;

const INSTANCE = /* glsl */ `
  attribute vec4 rowX, rowY, rowZ, tint;
  #include <clipping_planes_pars_vertex>
  const vec4 NOWHERE = vec4(2.0, 2.0, 2.0, 1.0);

  vec4 inView(vec3 point) {
    vec4 p = vec4(point, 1.0);
    return modelViewMatrix * vec4(dot(rowX, p), dot(rowY, p), dot(rowZ, p), 1.0);
  }

  vec3 squaredStretch() {
    return rowX.xyz * rowX.xyz + rowY.xyz * rowY.xyz + rowZ.xyz * rowZ.xyz;
  }

  // The inverse transpose of a frame with stretched axes, which holds for a mirrored frame too.
  vec3 normalInView(vec3 direction) {
    vec3 n = direction / squaredStretch();
    return mat3(modelViewMatrix) * vec3(dot(rowX.xyz, n), dot(rowY.xyz, n), dot(rowZ.xyz, n));
  }
`;

export const FACE_VERTEX = /* glsl */ `
  ${INSTANCE}
  varying vec3 vNormal, vColor;

  void main() {
    vec4 mvPosition = inView(position);
    #include <clipping_planes_vertex>
    vNormal = normalize(normalInView(normal));
    vColor = tint.rgb;
    gl_Position = tint.a > 0.0 ? projectionMatrix * mvPosition : NOWHERE;
  }
`;

export const FACE_FRAGMENT = /* glsl */ `
  uniform float opacity, hatched, dotted, pixelRatio;
  varying vec3 vNormal, vColor;
  #include <clipping_planes_pars_fragment>

  // The lights move with the eye, so that no view is dark and a box's three faces always differ.
  const vec3 KEY = vec3(-0.36, 0.66, 0.66);
  const vec3 GLINT = vec3(-0.2, 0.36, 0.911);

  void main() {
    #include <clipping_planes_fragment>
    vec3 n = normalize(vNormal);
    float light = 0.6 + 0.3 * max(dot(n, KEY), 0.0) + 0.16 * max(n.z, 0.0) + 0.08 * n.y - 0.04 * n.x;
    vec3 color = vColor * light + 0.1 * pow(max(dot(n, GLINT), 0.0), 24.0);
    vec2 pixel = gl_FragCoord.xy / pixelRatio;
    float stripe = hatched * step(mod(pixel.x - pixel.y, 8.0), 1.5);
    float spot = dotted * step(length(mod(pixel + vec2(4.0 * floor(pixel.y / 8.0), 0.0), 8.0) - 4.0), 1.2);
    float mark = stripe + spot;
    gl_FragColor = vec4(color * (1.0 - 0.22 * mark), min(1.0, opacity * (1.0 + mark)));
  }
`;

export const EDGE_VERTEX = /* glsl */ `
  ${INSTANCE}
  attribute vec3 otherEnd, leftNormal, rightNormal;
  uniform float opacity, shade, viewHeight;
  varying vec4 vColor;
  varying float vSteep;

  void main() {
    vec4 mvPosition = inView(position);
    #include <clipping_planes_vertex>
    vec4 other = inView(otherEnd);
    vec3 sight = isOrthographic ? vec3(0.0, 0.0, 1.0) : normalize(mvPosition.xyz + other.xyz);
    bool outline = dot(normalInView(leftNormal), sight) * dot(normalInView(rightNormal), sight) <= 0.0;

    // Edges fade as a solid nears the size of a few pixels, where they would turn it black.
    vec3 stretch = sqrt(squaredStretch());
    float least = min(stretch.x, min(stretch.y, stretch.z));
    float most = max(stretch.x, max(stretch.y, stretch.z));
    float breadth = max(stretch.x + stretch.y + stretch.z - least - most, 0.25 * most);
    float depth = isOrthographic ? 1.0 : abs(inView(vec3(0.0)).z);
    float fade = smoothstep(${EDGELESS_PIXELS.toFixed(1)}, 13.0, 0.5 * breadth * viewHeight * projectionMatrix[1][1] / depth);

    vec4 here = projectionMatrix * mvPosition;
    vec4 there = projectionMatrix * other;
    vec2 run = abs(here.xy / here.w - there.xy / there.w);
    vSteep = step(run.x / projectionMatrix[0][0], run.y / projectionMatrix[1][1]);
    vColor = vec4(tint.rgb * shade, opacity * fade);
    gl_Position = outline && tint.a * fade > 0.0 ? here : NOWHERE;
  }
`;

export const EDGE_FRAGMENT = /* glsl */ `
  uniform float dashed, pixelRatio;
  varying vec4 vColor;
  varying float vSteep;
  #include <clipping_planes_pars_fragment>

  void main() {
    #include <clipping_planes_fragment>
    float along = mix(gl_FragCoord.x, gl_FragCoord.y, vSteep) / pixelRatio;
    gl_FragColor = vec4(vColor.rgb, vColor.a * (1.0 - dashed * step(5.0, mod(along, 8.0))));
  }
`;

/** A marker's axes, of one length on the screen however far away it is. The tint's alpha is that length in pixels. */
export const AXIS_VERTEX = /* glsl */ `
  attribute vec4 tint;
  uniform float viewHeight;
  varying vec4 vColor;
  varying float vSteep;
  #include <clipping_planes_pars_vertex>

  void main() {
    vec4 mvPosition = modelViewMatrix * vec4(position, 1.0);
    #include <clipping_planes_vertex>
    float pixel = 2.0 * (isOrthographic ? 1.0 : -mvPosition.z) / (viewHeight * projectionMatrix[1][1]);
    vColor = vec4(tint.rgb, 1.0);
    vSteep = 0.0;
    gl_Position = projectionMatrix * (mvPosition + modelViewMatrix * vec4(normal, 0.0) * pixel * 255.0 * tint.a);
  }
`;

export const DOT_VERTEX = /* glsl */ `
  attribute vec4 tint;
  uniform float pixelRatio;
  varying vec4 vColor;
  #include <clipping_planes_pars_vertex>

  void main() {
    vec4 mvPosition = modelViewMatrix * vec4(position, 1.0);
    #include <clipping_planes_vertex>
    vColor = vec4(tint.rgb, 1.0);
    gl_PointSize = 255.0 * tint.a * pixelRatio;
    gl_Position = projectionMatrix * mvPosition;
  }
`;

export const DOT_FRAGMENT = /* glsl */ `
  varying vec4 vColor;
  #include <clipping_planes_pars_fragment>

  void main() {
    #include <clipping_planes_fragment>
    float radius = 2.0 * length(gl_PointCoord - 0.5);
    gl_FragColor = vec4(mix(vColor.rgb, vec3(1.0), smoothstep(0.6, 0.75, radius)), 1.0 - smoothstep(0.85, 1.0, radius));
  }
`;
