// The stock is what the blank and every setup's heights have in common. So each of their surfaces is drawn, less the
// pixels that lie outside any of the others.

import { GRID } from './heights';

const COMMON = `
precision highp sampler2DArray;
uniform sampler2DArray heights;
// The layer whose surface this is, or -1 for the blank's.
uniform int own;
varying vec3 seen, inPart, facing, slope;
float heightOf(ivec2 point, int layer) {
  return texelFetch(heights, ivec3(clamp(point, 0, ${String(GRID - 1)}), layer), 0).r;
}`;

export const vertexShader = `${COMMON}
#include <clipping_planes_pars_vertex>
uniform mat4 toPart;
void main() {
  vec3 point = position;
  facing = normalize(normalMatrix * (own < 0 ? normal : vec3(0, 0, 1)));
  slope = vec3(0);
  if (own >= 0) {
    ivec2 at = ivec2(position.xy);
    point.z = heightOf(at, own);
    // A wall's own triangles zigzag with the grid, so its direction is taken from farther round.
    for (int x = -2; x <= 2; x++) for (int y = -2; y <= 2; y++) slope.xy -= vec2(x, y) * heightOf(at + ivec2(x, y), own);
    slope = normalMatrix * slope;
  }
  inPart = (toPart * vec4(point, 1)).xyz;
  vec4 mvPosition = modelViewMatrix * vec4(point, 1);
  gl_Position = projectionMatrix * mvPosition;
  seen = mvPosition.xyz;
  #include <clipping_planes_vertex>
}`;

export const fragmentShader = `${COMMON}
#include <clipping_planes_pars_fragment>
uniform mat4 toGrid[LAYERS], toUnit;
uniform int layers;
// For a bar: whether there is material, by radius and z.
uniform sampler2D section;
uniform bool isBar;

bool isUnder(int layer) {
  vec3 point = (toGrid[layer] * vec4(inPart, 1)).xyz;
  ivec2 at = ivec2(floor(point.xy));
  vec2 share = fract(point.xy);
  float first = heightOf(at, layer), last = heightOf(at + 1, layer);
  float middle = heightOf(at + (share.x > share.y ? ivec2(1, 0) : ivec2(0, 1)), layer);
  return point.z <= first + (middle - first) * max(share.x, share.y) + (last - middle) * min(share.x, share.y);
}

bool isInBlank() {
  vec3 point = (toUnit * vec4(inPart, 1)).xyz;
  float radius = 2.0 * length(point.xy - 0.5);
  if (any(greaterThan(abs(point - 0.5), vec3(0.5)))) return false;
  return !isBar || (radius <= 1.0 && texture2D(section, vec2(radius, point.z)).r > 0.5);
}

void main() {
  vec3 facet = normalize(cross(dFdx(seen), dFdy(seen)));
  #include <clipping_planes_fragment>
  if (own >= 0 && !isInBlank()) discard;
  for (int layer = 0; layer < layers; layer++) if (layer != own && !isUnder(layer)) discard;
  vec3 normal = normalize(facing);
  if (own >= 0) normal = abs(dot(facet, normal)) < 0.5 && length(slope) > 0.0 ? normalize(slope) : facet;
  float light = 0.42 + 0.5 * max(dot(normal, normalize(vec3(-0.5, 0.9, 0.8))), 0.0)
    + 0.2 * max(dot(normal, normalize(vec3(0.9, -0.2, 0.5))), 0.0);
  vec3 colour = own < 0 ? vec3(0.72, 0.66, 0.55) : vec3(0.88, 0.82, 0.70);
  gl_FragColor = vec4(colour * (gl_FrontFacing ? light : 0.5), 1);
}`;
