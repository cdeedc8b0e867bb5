// The canvas, the camera and the lights. Z is up.

import {
  Box3,
  DirectionalLight,
  HemisphereLight,
  OrthographicCamera,
  Raycaster,
  Scene,
  Sphere,
  Vector2,
  Vector3,
  WebGLRenderer,
} from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { drawTriad } from './triad';

/** From the part toward the eye. */
export const VIEWS = {
  iso: new Vector3(0.75, -1, 0.85),
  top: new Vector3(0, -1e-4, 1),
  front: new Vector3(0, -1, 0),
  right: new Vector3(1, 0, 0),
};

/** Of the canvas, that the part fills. */
const FILL = 0.76;
/** In radii of the part: room for fixtures and holders. */
const DISTANCE = 60;

export class Stage {
  readonly scene = new Scene();
  private readonly camera = new OrthographicCamera();
  private readonly renderer: WebGLRenderer;
  private readonly controls: OrbitControls;
  private halfHeight = 1;
  /** What to fit again if the canvas changes size before the user has moved the camera. */
  private fitted?: Box3;
  private isDue = false;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly triad: HTMLCanvasElement,
  ) {
    this.renderer = new WebGLRenderer({ canvas, antialias: true, alpha: true, stencil: true });
    this.renderer.localClippingEnabled = true;
    this.camera.up.set(0, 0, 1);
    const [key, fill] = [new DirectionalLight('white', 1.75), new DirectionalLight('#dfe8ff', 0.55)];
    key.position.set(-0.5, 0.9, 0.8);
    fill.position.set(0.9, -0.2, 0.5);
    this.camera.add(key, key.target, fill, fill.target);
    const sky = new HemisphereLight('white', '#565a66', 1.15);
    sky.position.set(0, 0, 1);
    this.scene.add(this.camera, sky);
    this.controls = new OrbitControls(this.camera, canvas);
    this.controls.zoomToCursor = true;
    this.controls.addEventListener('change', this.redraw);
    this.controls.addEventListener('start', () => (this.fitted = undefined));
    new ResizeObserver(() => {
      this.resize();
    }).observe(canvas);
  }

  readonly redraw = (): void => {
    if (this.isDue) return;
    this.isDue = true;
    requestAnimationFrame(() => {
      this.isDue = false;
      this.renderer.render(this.scene, this.camera);
      drawTriad(this.triad, this.camera.quaternion, this.scene.getObjectByName('axes')?.matrixWorld);
    });
  };

  /** With no direction, from where the eye is now. */
  fit(box: Box3, from = this.camera.position.clone().sub(this.controls.target)): void {
    if (box.isEmpty()) return;
    const { center, radius } = box.getBoundingSphere(new Sphere());
    const distance = DISTANCE * Math.max(radius, 10);
    this.controls.target.copy(center);
    this.camera.position.copy(from).setLength(distance).add(center);
    Object.assign(this.camera, { zoom: 1, near: distance / 2, far: distance * 1.5 });
    this.controls.update();
    this.camera.updateMatrixWorld();
    this.fitted = box.clone();
    this.resize();
  }

  orbit(left: number, up: number): void {
    this.fitted = undefined;
    this.controls.rotateLeft(left);
    this.controls.rotateUp(up);
  }

  rayAt({ clientX, clientY }: MouseEvent): Raycaster {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const ray = new Raycaster();
    ray.setFromCamera(new Vector2((2 * (clientX - left)) / width - 1, 1 - (2 * (clientY - top)) / height), this.camera);
    return ray;
  }

  private resize(): void {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (width === 0 || height === 0) return;
    if (this.fitted) {
      const seen = this.fitted.clone().applyMatrix4(this.camera.matrixWorldInverse).getSize(new Vector3());
      this.halfHeight = Math.max(seen.y, (seen.x * height) / width, 1) / (2 * FILL);
    }
    const [top, right] = [this.halfHeight, (this.halfHeight * width) / height];
    Object.assign(this.camera, { top, bottom: -top, right, left: -right });
    this.camera.updateProjectionMatrix();
    this.renderer.setDrawingBufferSize(width, height, devicePixelRatio);
    this.redraw();
  }
}
