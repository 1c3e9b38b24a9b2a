// Draws each element with a data-scene (portal.Scene) on our own outlines. All that it shows is also in the page's tables.
"use strict";

const KM_PER_DEGREE = 111.2;
const BEARING_KM = 150;

// Leaflet would take a string for markup, and labels hold users' text.
const label = (text) => Object.assign(document.createElement("span"), { textContent: text, dir: "auto" });

function drawOutlines(map) {
  const layer = L.geoJSON(null, {
    pane: "tilePane",
    interactive: false,
    style: ({ properties }) => ({ className: `map-${properties.layer}` }),
  }).addTo(map);
  let latest;
  const load = async () => {
    latest?.abort();
    latest = new AbortController();
    const box = map.getBounds().pad(0.2);
    const within = (value, limit) => Math.max(-limit, Math.min(limit, value)).toFixed(4);
    const query = new URLSearchParams({
      west: within(box.getWest(), 720),
      south: within(box.getSouth(), 90),
      east: within(box.getEast(), 720),
      north: within(box.getNorth(), 90),
      zoom: map.getZoom(),
    });
    try {
      const outlines = await (await fetch(`/map/outlines?${query}`, { signal: latest.signal })).json();
      layer.clearLayers().addData(outlines);
    } catch {
      // The old outlines stay.
    }
  };
  map.on("moveend", load);
  load();
}

// Shows what lies on both sides of 180° side by side, if that takes less room.
function sideOfTheWorld(longitudes) {
  const width = (all) => all.reduce((a, b) => Math.max(a, b), -360) - all.reduce((a, b) => Math.min(a, b), 720);
  const eastward = (longitude) => (longitude < 0 ? longitude + 360 : longitude);
  return width(longitudes.map(eastward)) < width(longitudes) - 1 ? eastward : (longitude) => longitude;
}

function draw(element) {
  const { lines, marks } = JSON.parse(element.dataset.scene);
  const turn = sideOfTheWorld([...lines.flatMap((line) => line.points.map((point) => point[1])), ...marks.map((mark) => mark.longitude)]);
  const tracks = lines.map((line) => ({ ...line, points: line.points.map(([north, east]) => [north, turn(east)]) }));
  const places = marks.map((mark) => [mark.latitude, turn(mark.longitude)]);

  element.hidden = false;
  const map = L.map(element, { minZoom: 1, maxZoom: 13, zoomControl: false, attributionControl: false, scrollWheelZoom: false });
  L.control.zoom({ zoomInTitle: element.dataset.zoomIn, zoomOutTitle: element.dataset.zoomOut }).addTo(map);
  L.control.scale({ imperial: false }).addTo(map);
  // A small map is there to show where in the world a track is, so it stays zoomed out.
  const closest = element.classList.contains("map-small") ? 5 : 10;
  map.fitBounds([...tracks.flatMap((track) => track.points), ...places], { padding: [40, 40], maxZoom: tracks.length ? closest : 7 });
  drawOutlines(map);

  for (const { points, tone, label: text } of tracks) {
    const style = { className: `map-track tone-${tone}` };
    (points.length > 1 ? L.polyline(points, style) : L.circleMarker(points[0], { ...style, radius: 2 }))
      .bindTooltip(() => label(text), { sticky: true })
      .addTo(map);
  }
  marks.forEach((mark, index) => {
    const [north, east] = places[index];
    if (mark.bearingDeg !== null) {
      const bearing = (mark.bearingDeg * Math.PI) / 180;
      const reach = BEARING_KM / KM_PER_DEGREE;
      const end = [north + reach * Math.cos(bearing), east + (reach * Math.sin(bearing)) / Math.cos((north * Math.PI) / 180)];
      L.polyline([places[index], end], { className: "map-bearing", interactive: false }).addTo(map);
    }
    L.circleMarker(places[index], { radius: 7, className: `map-mark mark-${mark.kind}` })
      .bindTooltip(label(mark.label), { permanent: index < 4, direction: mark.kind === "victim" ? "left" : "right" })
      .addTo(map);
  });
}

// A page that waits for a background job gets its map when the job is done.
const drawNew = () => document.querySelectorAll("[data-scene][hidden]").forEach(draw);
document.addEventListener("htmx:afterSettle", drawNew);
drawNew();
