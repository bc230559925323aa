// Places and routes over bundled coastlines. The page lists the same things without it.
(async () => {
  "use strict";

  const MOST_ROUTES = 120;
  const MOST_NAMES = 120;
  const BUSIEST = 5;
  const frame = document.getElementById("map");
  const key = document.querySelector(".map-key");
  const { root, base, focus } = frame.dataset;
  const words = JSON.parse(frame.dataset.words);

  async function load(path) {
    const response = await fetch(root + path);
    if (!response.ok) throw new Error(`${response.status} ${path}`);
    return response.json();
  }

  function element(tag, text) {
    return Object.assign(document.createElement(tag), { textContent: text });
  }

  // A coast that crosses 180° would otherwise be drawn back across the whole map.
  function unwrap(ring) {
    let turn = 0;
    const points = ring.map(([x, y], index) => {
      const step = index ? x - ring[index - 1][0] : 0;
      if (Math.abs(step) > 180) turn -= Math.sign(step) * 360;
      return [y, x + turn];
    });
    // Eurasia's ring starts beyond that line, and would end up a whole turn to the west.
    const middle = points.reduce((sum, point) => sum + point[1], 0) / points.length;
    return points.map(([y, x]) => [y, x - 360 * Math.round(middle / 360)]);
  }

  function drawLand(map, world) {
    const polygons = topojson.feature(world, world.objects.land).features
      .flatMap(({ geometry }) => geometry.type === "Polygon" ? [geometry.coordinates] : geometry.coordinates)
      .map((rings) => rings.map(unwrap));
    map.createPane("land").style.zIndex = 200;
    const renderer = L.canvas({ pane: "land", padding: 0.5 });
    const land = L.polygon(polygons, { renderer, interactive: false, weight: 0.6, fillOpacity: 1 });
    const paint = () => {
      const style = getComputedStyle(frame);
      land.setStyle({ color: style.getPropertyValue("--muted"), fillColor: style.getPropertyValue("--paper") });
    };
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", paint);
    paint();
    land.addTo(map);
  }

  // Bowed to the left of its direction, so that the way back does not hide it.
  function arc([y1, x1], [y2, x2]) {
    const [y, x] = [(y1 + y2) / 2 + (x2 - x1) / 8, (x1 + x2) / 2 - (y2 - y1) / 8];
    return Array.from({ length: 17 }, (_, step) => {
      const [t, u] = [step / 16, 1 - step / 16];
      return [u * u * y1 + 2 * u * t * y + t * t * y2, u * u * x1 + 2 * u * t * x + t * t * x2];
    });
  }

  function drawRoutes(map, routes, places) {
    const most = Math.max(9, ...routes.map((route) => route[2]));
    return routes.map(([from, to, count, invented]) => {
      const note = invented ? ` (${words.invented}: ${invented})` : "";
      const line = L.polyline(arc(places[from].at, places[to].at), {
        className: "route",
        weight: 0.6 + 5 * Math.sqrt(count / most),
      });
      const label = element("span", `${places[from].name} → ${places[to].name}: ${count}${note}`);
      return { ends: [places[from], places[to]], line: line.bindTooltip(label, { sticky: true }).addTo(map) };
    });
  }

  function card(place) {
    const link = Object.assign(element("a", place.name), { href: `${base}places/${place.id}/` });
    const counts = { from: place.counts[0], to: place.counts[1], total: place.total, invented: place.invented };
    const box = element("div", "");
    box.append(link);
    for (const [key, count] of Object.entries(counts)) {
      if (count) box.append(element("p", `${words[key]}: ${count}`));
    }
    return box;
  }

  function drawPlaces(map, places, lines) {
    const most = Math.max(25, ...places.map((place) => place.total));
    return places.map((place, rank) => {
      const radius = 3.5 + 12 * Math.sqrt(place.total / most);
      const className = place.counts.some(Boolean) ? "place" : "place mentioned";
      const marker = L.circleMarker(place.at, { radius, className }).bindPopup(() => card(place), { autoPanPadding: [50, 10] });
      const name = { permanent: true, direction: "right", offset: [radius + 3, 0], className: "name" };
      marker.bindTooltip(element("span", place.name), rank < MOST_NAMES ? name : {});
      marker.on("popupopen popupclose", ({ type }) => {
        for (const { ends, line } of lines) {
          line.getElement().classList.toggle("lit", type === "popupopen" && ends.includes(place));
        }
      });
      return marker.addTo(map);
    });
  }

  // A name goes on the side of its dot that is free. The busier places choose first, and only the
  // very busiest may cover a dot.
  function placeNames(markers) {
    const meet = (a) => (b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    const named = markers.slice(0, MOST_NAMES);
    const names = named.map((marker) => marker.getTooltip().getElement());
    for (const name of names) name.style.marginLeft = 0;
    const dots = named.map((marker) => marker.getElement().getBoundingClientRect());
    const boxes = names.map((name) => name.getBoundingClientRect());
    const { left, right } = frame.getBoundingClientRect();
    const taken = [];
    boxes.forEach(({ x, y, width, height }, rank) => {
      const dot = dots[rank];
      const sides = [x, dot.left + dot.right - x - width]
        .map((start) => new DOMRect(start, y, width, height))
        .filter((side) => left < side.left && side.right < right && !taken.some(meet(side)));
      const clear = (side) => !dots.some((other) => other !== dot && meet(side)(other));
      const side = sides.find(clear) ?? (rank < BUSIEST && sides[0]);
      names[rank].classList.toggle("crowded", !side);
      if (!side) return;
      names[rank].style.marginLeft = `${side.x - x}px`;
      taken.push(side);
    });
  }

  function show(map, places) {
    const maxZoom = places.length > 1 ? 7 : 5;
    map.fitBounds(places.map((place) => place.at), { padding: [45, 35], maxZoom, animate: false });
  }

  // One letter from Mexico should not shrink Castile to a dot: start with the nearest 95%.
  function heartland(places) {
    const distance = (place) => L.latLng(place.at).distanceTo(places[0].at);
    const nearest = [...places].sort((a, b) => distance(a) - distance(b));
    let left = 0.95 * places.reduce((sum, place) => sum + place.total, 0);
    const edge = nearest.find((place) => (left -= place.total) <= 0);
    return nearest.filter((place) => distance(place) <= Math.max(1.5 * distance(edge), 1e6));
  }

  function offerAll(map, places) {
    const button = Object.assign(element("button", words.all), { type: "button" });
    button.addEventListener("click", () => show(map, places));
    L.DomEvent.disableClickPropagation(button);
    Object.assign(L.control({ position: "bottomleft" }), { onAdd: () => button }).addTo(map);
  }

  function draw(data, world) {
    const centre = data.places.find((place) => place.id === focus);
    const every = data.routes
      .filter(([from, to]) => !centre || data.places[from] === centre || data.places[to] === centre)
      .sort((a, b) => b[2] - a[2]);
    const routes = every.slice(0, MOST_ROUTES);
    if (routes.length < every.length) {
      key.querySelector(".route").textContent = words.busiest.replace("{n}", routes.length).replace("{all}", every.length);
    }
    const reached = new Set(routes.flatMap(([from, to]) => [data.places[from], data.places[to]]));
    const places = data.places
      .filter((place) => !centre || place === centre || reached.has(place))
      .sort((a, b) => (b === centre) - (a === centre) || b.total - a.total);
    const map = L.map(frame, { attributionControl: false, zoomControl: false, scrollWheelZoom: false, zoomSnap: 0.25, maxZoom: 10 });
    L.control.zoom({ zoomInTitle: words.in, zoomOutTitle: words.out }).addTo(map);
    const first = centre ? places : heartland(places);
    show(map, first);
    if (first.length < places.length) offerAll(map, places);
    drawLand(map, world);
    const markers = drawPlaces(map, places, drawRoutes(map, routes, data.places));
    // The keyboard pans and zooms the map, and reaches each place through the page's list.
    for (const path of frame.querySelectorAll("path")) path.setAttribute("tabindex", "-1");
    map.on("moveend", () => placeNames(markers));
    map.on("focus click", () => map.scrollWheelZoom.enable());
    map.on("popupopen", ({ popup }) => {
      popup.getElement().querySelector(".leaflet-popup-close-button").setAttribute("aria-label", words.close);
    });
    placeNames(markers);
  }

  frame.hidden = false;
  let files;
  try {
    files = await Promise.all([load("places/map.json"), load("static/vendor/world-atlas/land-50m.json")]);
  } catch {
    frame.replaceWith(element("p", words.failed));
    return;
  }
  draw(...files);
  key.hidden = false;
})();
