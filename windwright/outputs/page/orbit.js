"use strict";

/** A camera that turns about a point and keeps y up, so that a tower stays upright. Sizes are in millimetres. */
class Orbit {
  /** `extent` is a sphere round the whole model. `changed` is called after every move. */
  constructor(canvas, extent, changed) {
    this.camera = new THREE.PerspectiveCamera(30);
    this.target = new THREE.Vector3();
    this.place = new THREE.Spherical();
    Object.assign(this, { canvas, extent, changed });
    this.listen();
  }

  update() {
    const { camera, place, target, extent } = this;
    place.phi = THREE.MathUtils.clamp(place.phi, 0.02, Math.PI - 0.02);
    camera.position.setFromSpherical(place).add(target);
    camera.lookAt(target);
    camera.aspect = this.canvas.clientWidth / this.canvas.clientHeight || 1;
    // The near plane follows the zoom, or a washer and a tower could not share one depth buffer.
    camera.near = place.radius / 20;
    camera.far = camera.position.distanceTo(extent.center) + extent.radius;
    camera.updateProjectionMatrix();
    camera.updateMatrixWorld();
    this.changed();
  }

  get slope() {
    return Math.tan(THREE.MathUtils.degToRad(this.camera.fov / 2));
  }

  /** Fill the view with these points, seen from the direction `eye`. */
  frame(points, eye) {
    this.place.setFromVector3(eye);
    this.update();
    const turn = this.camera.quaternion, back = turn.clone().invert();
    const seen = points.map((point) => point.clone().applyQuaternion(back));
    const middle = new THREE.Box3().setFromPoints(seen).getCenter(new THREE.Vector3());
    const needed = ({ x, y, z }) => z + 1.08 * Math.max(Math.abs(x) / this.camera.aspect, Math.abs(y)) / this.slope;
    this.place.radius = seen.reduce((most, point) => Math.max(most, needed(point.sub(middle))), 0);
    this.target.copy(middle.applyQuaternion(turn));
    this.update();
  }

  turn(right, down) {
    this.place.theta -= right / 150;
    this.place.phi -= down / 150;
    this.update();
  }

  /** So many pixels, as a move in the plane of the target. */
  across(right, down) {
    const perPixel = 2 * this.place.radius * this.slope / this.canvas.clientHeight;
    return new THREE.Vector3(right, -down, 0).multiplyScalar(perPixel).applyQuaternion(this.camera.quaternion);
  }

  move(right, down) {
    this.target.sub(this.across(right, down));
    this.update();
  }

  /** What is at `at`, a place on the screen, stays there. */
  zoom(factor, at) {
    const radius = THREE.MathUtils.clamp(this.place.radius * factor, 10, 20 * this.extent.radius);
    if (at) {
      const box = this.canvas.getBoundingClientRect();
      const offset = this.across(at.x - box.left - box.width / 2, at.y - box.top - box.height / 2);
      this.target.addScaledVector(offset, 1 - radius / this.place.radius);
    }
    this.place.radius = radius;
    this.update();
  }

  /** Turn about this point from now on. */
  centre(point) {
    this.place.radius = Math.max(this.camera.position.distanceTo(point) / 2, 10);
    this.target.copy(point);
    this.update();
  }

  listen() {
    const canvas = this.canvas, pointers = new Map();
    const placeOf = (event) => new THREE.Vector2(event.clientX, event.clientY);
    canvas.addEventListener("pointerdown", (event) => {
      canvas.setPointerCapture(event.pointerId);
      pointers.set(event.pointerId, placeOf(event));
    });
    for (const type of ["pointerup", "pointercancel"]) {
      canvas.addEventListener(type, (event) => pointers.delete(event.pointerId));
    }
    canvas.addEventListener("pointermove", (event) => {
      const before = pointers.get(event.pointerId), now = placeOf(event);
      if (!before) return;
      pointers.set(event.pointerId, now);
      const other = [...pointers.values()].find((place) => place !== now), { x, y } = now.clone().sub(before);
      if (other) {
        this.move(x / 2, y / 2);
        this.zoom((before.distanceTo(other) + 1) / (now.distanceTo(other) + 1), now.clone().lerp(other, 0.5));
      } else if (event.shiftKey || event.buttons > 1) {
        this.move(x, y);
      } else {
        this.turn(x, y);
      }
    });
    canvas.addEventListener("wheel", (event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode ? 30 : 1);
      this.zoom(Math.exp(pixels / 400), placeOf(event));
    }, { passive: false });
    canvas.addEventListener("contextmenu", (event) => event.preventDefault());
    canvas.addEventListener("keydown", (event) => {
      const step = { ArrowLeft: [-25, 0], ArrowRight: [25, 0], ArrowUp: [0, -25], ArrowDown: [0, 25] }[event.key];
      const factor = { "+": 0.8, "=": 0.8, "-": 1.25 }[event.key];
      if (event.ctrlKey || event.metaKey || event.altKey || !(step || factor)) return;
      event.preventDefault();
      if (factor) this.zoom(factor);
      else if (event.shiftKey) this.move(...step);
      else this.turn(...step);
    });
  }
}
