"use strict";

// Draws the data of model.py in place of the still picture. Without WebGL it leaves the page as it is.
(() => {
  const CREASE_DEG = 35, CLICK_PIXELS = 5;
  const byId = (id) => document.getElementById(id), all = (selector) => [...document.querySelectorAll(selector)];

  const canvas = document.createElement("canvas"), options = { antialias: true, alpha: true };
  const context = canvas.getContext("webgl2", options) || canvas.getContext("webgl", options);
  if (!context) return;
  const renderer = new THREE.WebGLRenderer({ canvas, context, ...options });
  const data = JSON.parse(byId("model-data").textContent), scene = new THREE.Scene();

  function decoded(text, Type) {
    const letters = atob(text), bytes = new Uint8Array(letters.length);
    for (let index = 0; index < bytes.length; index++) bytes[index] = letters.charCodeAt(index);
    return new Type(bytes.buffer);
  }

  const ink = new THREE.LineBasicMaterial({ color: 0x1d2329, transparent: true, opacity: 0.45 });
  const parts = data.parts.map((part) => {
    const geometry = new THREE.BufferGeometry(), Index = part.indexBytes === 2 ? Uint16Array : Uint32Array;
    geometry.setAttribute("position", new THREE.BufferAttribute(decoded(part.vertices, Float32Array), 3));
    geometry.setIndex(new THREE.BufferAttribute(decoded(part.triangles, Index), 1));
    geometry.computeVertexNormals(); // each face has its own vertices, so edges stay sharp
    geometry.computeBoundingBox();
    const material = new THREE.MeshLambertMaterial({
      color: part.colour, polygonOffset: true, polygonOffsetFactor: 0.5, polygonOffsetUnits: 1,
    });
    return { ...part, geometry, material, edges: new THREE.EdgesGeometry(geometry, CREASE_DEG) };
  });
  const pieces = data.pieces.map(([index, ...rows]) => {
    const part = parts[index], piece = new THREE.Mesh(part.geometry, part.material);
    piece.matrixAutoUpdate = false;
    piece.matrix.set(...rows, 0, 0, 0, 1);
    piece.userData = part;
    return piece.add(new THREE.LineSegments(part.edges, ink));
  });
  for (const piece of pieces) scene.add(piece);

  function corners(piece) {
    const { min, max } = piece.geometry.boundingBox;
    return [0, 1, 2, 3, 4, 5, 6, 7].map((bits) =>
      new THREE.Vector3((bits & 1 ? max : min).x, (bits & 2 ? max : min).y, (bits & 4 ? max : min).z)
        .applyMatrix4(piece.matrix));
  }

  let isWaiting = false;
  function redraw() {
    if (isWaiting) return;
    isWaiting = true;
    requestAnimationFrame(() => {
      isWaiting = false;
      renderer.render(scene, orbit.camera);
    });
  }

  const orbit = new Orbit(canvas, new THREE.Sphere().setFromPoints(pieces.flatMap(corners)), redraw);
  const lamp = new THREE.DirectionalLight(0xffffff, 0.6);
  lamp.position.set(-0.35, 0.55, 0.76);
  scene.add(new THREE.HemisphereLight(0xffffff, 0xb0b0b0, 0.62), orbit.camera.add(lamp, lamp.target));

  let chosen = new Set(pieces);
  function hideTheRest() {
    for (const piece of pieces) piece.visible = chosen.has(piece) || !byId("alone").checked;
    redraw();
  }

  function show(some, isAlone, control, name = "") {
    chosen = new Set(some);
    byId("alone").checked = isAlone;
    byId("picked").textContent = name;
    if (control !== byId("assembly")) byId("assembly").value = "";
    for (const button of all("[data-pieces]")) button.setAttribute("aria-pressed", button === control);
    hideTheRest();
    orbit.frame(some.flatMap(corners), new THREE.Vector3(...data.eye));
  }

  function hit(event) {
    const box = canvas.getBoundingClientRect(), ray = new THREE.Raycaster();
    const x = 2 * (event.clientX - box.left) / box.width - 1, y = 1 - 2 * (event.clientY - box.top) / box.height;
    ray.setFromCamera(new THREE.Vector2(x, y), orbit.camera);
    ray.near = orbit.camera.near;
    return ray.intersectObjects(pieces.filter((piece) => piece.visible), false)[0];
  }

  const run = (span) => pieces.slice(...span.split(" ").map(Number));
  const nameOf = ({ userData: part }) => `${part.number} ${part.title}`;
  for (const button of all("[data-pieces]")) button.onclick = () => show(run(button.dataset.pieces), false, button);
  for (const button of all("[data-zoom]")) button.onclick = () => orbit.zoom(Number(button.dataset.zoom));
  for (const button of all("[data-part]")) {
    button.onclick = () => {
      const piece = pieces.find((piece) => piece.userData.number === button.dataset.part);
      show([piece], true, button, nameOf(piece));
      byId("model").scrollIntoView();
    };
  }
  byId("assembly").onchange = ({ target }) => target.value && show(run(target.value), true, target);
  byId("alone").onchange = hideTheRest;

  let pressed;
  canvas.addEventListener("pointerdown", (event) => { pressed = event; });
  canvas.addEventListener("click", (event) => {
    if (!pressed || Math.hypot(event.clientX - pressed.clientX, event.clientY - pressed.clientY) > CLICK_PIXELS) return;
    const found = hit(event);
    byId("picked").textContent = found ? nameOf(found.object) : "";
  });
  canvas.addEventListener("dblclick", (event) => {
    const found = hit(event);
    if (found) orbit.centre(found.point);
  });
  canvas.addEventListener("webglcontextrestored", redraw);

  canvas.tabIndex = 0;
  canvas.setAttribute("aria-label", "The 3D model. Arrow keys turn it, and plus and minus zoom.");
  byId("stage").prepend(canvas);
  document.body.classList.add("has-3d");
  new ResizeObserver(() => {
    if (!canvas.clientHeight) return;
    renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    renderer.setSize(canvas.clientWidth, canvas.clientHeight, false);
    orbit.update();
  }).observe(byId("stage"));
  all("[data-pieces]")[0].click();
})();
